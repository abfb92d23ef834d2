<?php
/**
 * The list of polls whose answers this user may see.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * A number of answers in words.
 *
 * @param int $count How many.
 */
function bubble_picker_count_text( int $count ): string {
	/* translators: %s: a number. */
	return sprintf( _n( '%s answer', '%s answers', $count, 'bubble-picker' ), number_format_i18n( $count ) );
}

/**
 * Prints whether a poll takes answers.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_state_badge( Bubble_Picker_Poll $poll ): void {
	if ( ! $poll->config ) {
		$state = array( 'off', __( 'No longer asked', 'bubble-picker' ) );
	} elseif ( $poll->is_closed() ) {
		$state = array( 'off', __( 'Closed', 'bubble-picker' ) );
	} elseif ( ! in_array( get_post_status( $poll->post ), array( 'publish', 'private' ), true ) ) {
		$state = array( 'waiting', __( 'Not published', 'bubble-picker' ) );
	} else {
		$state = array( 'open', __( 'Open', 'bubble-picker' ) );
	}
	printf( '<span class="bubble-picker-badge is-%s">%s</span>', esc_attr( $state[0] ), esc_html( $state[1] ) );
}

/**
 * Prints the kind and the title of the post that holds a poll, as a link to its editor.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_holder_link( Bubble_Picker_Poll $poll ): void {
	if ( 'deleted' === $poll->post->post_status ) {
		esc_html_e( 'Only administrators see these answers', 'bubble-picker' );
		return;
	}
	$type  = get_post_type_object( $poll->post->post_type );
	$url   = 'trash' === $poll->post->post_status ? '' : get_edit_post_link( $poll->post );
	$title = bubble_picker_escape_text( bubble_picker_title( $poll->post ) );
	echo esc_html( $type->labels->singular_name ?? $poll->post->post_type ) . ': ' . wp_kses_post( $url ? sprintf( '<a href="%s">%s</a>', esc_url( $url ), $title ) : $title );
}

/** Prints the screen. */
function bubble_picker_poll_list(): void {
	$polls = array_filter( iterator_to_array( bubble_picker_each_poll(), false ), fn( $poll ) => $poll->is_mine() );
	?>
	<h1><?php esc_html_e( 'Answers', 'bubble-picker' ); ?></h1>
	<?php if ( ! $polls ) : ?>
		<div class="bubble-picker-card bubble-picker-empty">
			<h2><?php esc_html_e( 'No polls yet', 'bubble-picker' ); ?></h2>
			<p><?php esc_html_e( 'Make a picker, and choose “Keep the answers on this site”. Its answers will show here.', 'bubble-picker' ); ?></p>
			<a class="button button-primary" href="<?php echo esc_url( admin_url( 'post-new.php?post_type=bubble_picker' ) ); ?>"><?php esc_html_e( 'Add Picker', 'bubble-picker' ); ?></a>
		</div>
	<?php endif; ?>
	<ul class="bubble-picker-polls">
		<?php foreach ( $polls as $poll ) : ?>
			<?php $voters = bubble_picker_voters( $poll ); ?>
			<li class="bubble-picker-card">
				<h2 dir="auto"><a href="<?php echo esc_url( $poll->admin_url() ); ?>"><?php bubble_picker_echo( $poll->question() ); ?></a></h2>
				<p class="bubble-picker-facts">
					<?php bubble_picker_state_badge( $poll ); ?>
					<strong><?php echo esc_html( bubble_picker_count_text( $voters ) ); ?></strong>
					<span><?php bubble_picker_holder_link( $poll ); ?></span>
				</p>
				<?php
				if ( $voters ) {
					bubble_picker_totals_table( array_slice( bubble_picker_total_rows( $poll ), 0, 3 ), $voters, __( 'Most chosen', 'bubble-picker' ) );
				}
				?>
			</li>
		<?php endforeach; ?>
	</ul>
	<?php
}
