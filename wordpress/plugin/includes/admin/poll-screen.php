<?php
/**
 * One poll's screen: what can be done with it, its totals, and its single answers.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * Prints a button that runs one of the actions in actions.php.
 *
 * @param string $action   Its name.
 * @param string $label    The button's text.
 * @param string $classes  Further classes.
 * @param string $question Asked first, if the action cannot be undone.
 */
function bubble_picker_action_button( string $action, string $label, string $classes = '', string $question = '' ): void {
	printf(
		'<button class="button %s" name="action" value="%s" data-question="%s" onclick="return !this.dataset.question || confirm(this.dataset.question)">%s</button>',
		esc_attr( $classes ),
		esc_attr( $action ),
		esc_attr( $question ),
		esc_html( $label )
	);
}

/**
 * Prints the question, and the buttons.
 *
 * @param Bubble_Picker_Poll $poll   The poll.
 * @param int                $voters How many answers it has.
 */
function bubble_picker_poll_header( Bubble_Picker_Poll $poll, int $voters ): void {
	?>
	<a class="bubble-picker-back" href="<?php echo esc_url( bubble_picker_answers_url() ); ?>"><?php esc_html_e( 'All polls', 'bubble-picker' ); ?></a>
	<div class="bubble-picker-header">
		<div>
			<h1 dir="auto"><?php bubble_picker_echo( $poll->question() ); ?></h1>
			<p class="bubble-picker-facts">
				<?php bubble_picker_state_badge( $poll ); ?>
				<strong><?php echo esc_html( bubble_picker_count_text( $voters ) ); ?></strong>
				<span><?php echo esc_html( $poll->has_results() ? __( 'Totals are public', 'bubble-picker' ) : __( 'Totals are private', 'bubble-picker' ) ); ?></span>
				<span><?php bubble_picker_holder_link( $poll ); ?></span>
			</p>
		</div>
		<form method="post" action="<?php echo esc_url( $poll->admin_url() ); ?>">
			<input type="hidden" name="_wpnonce" value="<?php echo esc_attr( wp_create_nonce( BUBBLE_PICKER_NONCE ) ); ?>">
			<?php
			if ( $voters ) {
				bubble_picker_action_button( 'download', __( 'Download CSV', 'bubble-picker' ), 'button-primary' );
			}
			if ( $poll->config ) {
				printf( '<a class="button" href="%s">%s</a>', esc_url( add_query_arg( 'board', '1', $poll->admin_url() ) ), esc_html__( 'Live board', 'bubble-picker' ) );
				bubble_picker_action_button( ...( $poll->is_closed() ? array( 'open', __( 'Open the poll again', 'bubble-picker' ) ) : array( 'close', __( 'Close the poll', 'bubble-picker' ) ) ) );
			}
			if ( $voters ) {
				bubble_picker_action_button( 'delete-all', __( 'Delete all answers', 'bubble-picker' ), 'bubble-picker-danger', __( 'Delete all answers to this poll? This cannot be undone.', 'bubble-picker' ) );
			}
			?>
		</form>
	</div>
	<hr class="wp-header-end">
	<?php
}

/**
 * Prints the screen.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_poll_screen( Bubble_Picker_Poll $poll ): void {
	$voters = bubble_picker_voters( $poll );
	bubble_picker_poll_header( $poll, $voters );
	bubble_picker_action_notice();
	if ( ! $voters ) {
		?>
		<div class="bubble-picker-card bubble-picker-empty">
			<h2><?php esc_html_e( 'No answers yet', 'bubble-picker' ); ?></h2>
			<?php if ( 'bubble_picker' === $poll->post->post_type ) : ?>
				<p><?php esc_html_e( 'To show the poll, paste this shortcode into any page, or choose it in a Bubble Picker block.', 'bubble-picker' ); ?></p>
				<?php bubble_picker_fill_column( 'bubble-picker-shortcode', $poll->post->ID ); ?>
			<?php endif; ?>
		</div>
		<?php
		return;
	}
	require_once __DIR__ . '/class-bubble-picker-answer-list.php';
	$list = new Bubble_Picker_Answer_List( $poll, $voters );
	$own  = bubble_picker_totals( $poll, 'own', 50 );
	?>
	<div class="bubble-picker-overview">
		<?php if ( $poll->config ) : ?>
			<div class="bubble-picker-card bubble-picker-board"><?php bubble_picker_totals_board( $poll, HOUR_IN_SECONDS ); ?></div>
		<?php endif; ?>
		<section class="bubble-picker-card bubble-picker-tables" tabindex="0" aria-label="<?php esc_attr_e( 'Totals', 'bubble-picker' ); ?>">
			<?php
			bubble_picker_totals_table( bubble_picker_total_rows( $poll ), $voters, __( 'Choice', 'bubble-picker' ) );
			if ( $own ) {
				bubble_picker_totals_table( $own, $voters, __( 'Own words, most frequent', 'bubble-picker' ) );
			}
			?>
		</section>
	</div>
	<h2><?php esc_html_e( 'Single answers', 'bubble-picker' ); ?></h2>
	<form method="post" action="<?php echo esc_url( $poll->admin_url() ); ?>" data-question="<?php esc_attr_e( 'Delete the selected answers? This cannot be undone.', 'bubble-picker' ); ?>" onsubmit="return this.elements.action.value !== 'delete' || confirm(this.dataset.question)">
		<?php $list->display(); ?>
	</form>
	<?php
}
