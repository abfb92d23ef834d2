<?php
/**
 * A poll's totals, as a table and as bubbles.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** More bubbles than this are too small to compare. The table has them all. */
define( 'BUBBLE_PICKER_MOST_ON_BOARD', 40 );

/**
 * A row for each item that can be chosen or once was, the most chosen first.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @return array[] Each has `item` (the id), `label`, `remark`, `chosen` and `loved`.
 */
function bubble_picker_total_rows( Bubble_Picker_Poll $poll ): array {
	$rows = array_column( bubble_picker_totals( $poll, 'choices' ), null, 'item' );
	foreach ( wp_list_filter( $poll->items, array( 'is_choice' => true ) ) as $item ) {
		$rows += array(
			$item->id => array(
				'item'   => $item->id,
				'chosen' => 0,
				'loved'  => 0,
			),
		);
	}
	$gone = $poll->config ? __( 'no longer offered', 'bubble-picker' ) : '';
	foreach ( $rows as $id => $row ) {
		$item                  = $poll->items[ $id ] ?? null;
		$rows[ $id ]['label']  = $poll->label_of( $row['item'] );
		$rows[ $id ]['remark'] = $item ? $item->parent->label ?? '' : $gone;
	}
	return array_values( $rows );
}

/**
 * Prints totals with a bar for each.
 *
 * @param array[] $rows    Each has `item`, `chosen` and `loved`, and may have `label` and `remark`.
 * @param int     $voters  All who answered.
 * @param string  $heading Of the first column.
 */
function bubble_picker_totals_table( array $rows, int $voters, string $heading ): void {
	$has_loves = (bool) array_filter( array_column( $rows, 'loved' ) );
	?>
	<table class="bubble-picker-totals">
		<thead>
			<tr>
				<th scope="col"><?php echo esc_html( $heading ); ?></th>
				<th scope="col"><?php esc_html_e( 'Votes', 'bubble-picker' ); ?></th>
				<?php if ( $has_loves ) : ?>
					<th scope="col"><?php esc_html_e( 'Loved', 'bubble-picker' ); ?></th>
				<?php endif; ?>
				<th scope="col"><?php esc_html_e( 'Share', 'bubble-picker' ); ?></th>
			</tr>
		</thead>
		<tbody>
			<?php foreach ( $rows as $row ) : ?>
				<tr>
					<th scope="row">
						<bdi><?php bubble_picker_echo( $row['label'] ?? $row['item'] ); ?></bdi>
						<?php if ( '' !== ( $row['remark'] ?? '' ) ) : ?>
							<small>(<?php bubble_picker_echo( $row['remark'] ); ?>)</small>
						<?php endif; ?>
						<span class="bubble-picker-bar"><span style="width:<?php echo (int) ceil( 100 * $row['chosen'] / $voters ); ?>%"></span></span>
					</th>
					<td><?php echo esc_html( number_format_i18n( $row['chosen'] ) ); ?></td>
					<?php if ( $has_loves ) : ?>
						<td><?php echo esc_html( number_format_i18n( $row['loved'] ) ); ?></td>
					<?php endif; ?>
					<td><?php echo esc_html( bubble_picker_share( $row['chosen'], $voters ) ); ?></td>
				</tr>
			<?php endforeach; ?>
		</tbody>
	</table>
	<?php
}

/**
 * Prints the totals as bubbles in the picker's own look. Children stand beside their parents, so that every count shows.
 *
 * @param Bubble_Picker_Poll $poll    A poll that has a config.
 * @param int                $refresh Seconds between fetches of the counts.
 */
function bubble_picker_totals_board( Bubble_Picker_Poll $poll, int $refresh ): void {
	$leaders = array_column( array_slice( bubble_picker_total_rows( $poll ), 0, BUBBLE_PICKER_MOST_ON_BOARD ), 'item', 'item' );
	$look    = array( 'id', 'label', 'color', 'gradient', 'image', 'imageFocus', 'imageFit', 'imageLabel', 'showImages', 'icon', 'textColor' );
	$config  = array(
		'label'   => mb_substr( $poll->question(), 0, 200 ),
		'items'   => array_map( fn( $item ) => wp_array_slice_assoc( (array) $item, $look ), array_values( array_intersect_key( $poll->items, $leaders ) ) ),
		'theme'   => $poll->config->theme ?? new stdClass(),
		'results' => array(
			'url'     => $poll->url(),
			'refresh' => $refresh,
			'show'    => $poll->config->results->show ?? 'percent',
		),
	);
	echo bubble_picker_element( array( 'config' => bubble_picker_write_config( (object) $config ) ) ); // phpcs:ignore WordPress.Security.EscapeOutput
}

/**
 * Prints the bubbles over the whole window, for a projector. They follow the votes.
 *
 * @param Bubble_Picker_Poll $poll A poll that has a config.
 */
function bubble_picker_live_board( Bubble_Picker_Poll $poll ): void {
	?>
	<div class="bubble-picker-live-board">
		<a class="button" href="<?php echo esc_url( $poll->admin_url() ); ?>"><?php esc_html_e( 'Back to the answers', 'bubble-picker' ); ?></a>
		<h1 dir="auto"><?php bubble_picker_echo( $poll->question() ); ?></h1>
		<?php bubble_picker_totals_board( $poll, 2 ); ?>
	</div>
	<?php
}
