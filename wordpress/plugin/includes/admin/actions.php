<?php
/**
 * What the buttons on a poll's screen do, and who may use that screen.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** The name that WP_List_Table gives to the nonce of the list of answers. The other buttons share it. */
define( 'BUBBLE_PICKER_NONCE', 'bulk-bubble-picker-answers' );

/** Runs before the screen prints anything. */
function bubble_picker_handle_action(): void {
	if ( ! isset( $_GET['picker'] ) ) {
		return;
	}
	$poll = Bubble_Picker_Poll::requested( 'picker' );
	if ( ! $poll || ! $poll->is_mine() ) {
		wp_die( esc_html__( 'Only those who may edit a picker can see its answers.', 'bubble-picker' ), '', array( 'response' => 403 ) );
	}
	if ( ! isset( $_POST['action'] ) ) {
		return;
	}
	check_admin_referer( BUBBLE_PICKER_NONCE );
	$action = sanitize_key( $_POST['action'] );
	$ids    = wp_parse_id_list( wp_unslash( $_POST['answers'] ?? array() ) );
	$worked = true;
	if ( 'download' === $action ) {
		bubble_picker_send_csv( $poll );
	} elseif ( 'close' === $action || 'open' === $action ) {
		$poll->set_closed( 'close' === $action );
	} elseif ( 'delete-all' === $action ) {
		$worked = bubble_picker_transaction( $poll, fn() => bubble_picker_delete_polls( bubble_picker_where( $poll ) ) );
		$poll->start_round();
	} elseif ( 'delete' === $action && $ids ) {
		$worked = bubble_picker_delete_answers( $poll, $ids );
	} else {
		$action = '';
	}
	$query = array(
		'bubble-picker-did' => $worked ? $action : 'fail',
		'paged'             => absint( $_POST['paged'] ?? 0 ),
	);
	wp_safe_redirect( add_query_arg( array_filter( $query ), $poll->admin_url() ) );
	exit;
}

/** Prints the outcome of the action that led here. */
function bubble_picker_action_notice(): void {
	$notices = array(
		'close'      => __( 'The poll is closed. It takes no more answers, even from a cached page.', 'bubble-picker' ),
		'open'       => __( 'The poll is open again. If a page still shows it as closed, clear your site’s cache.', 'bubble-picker' ),
		'delete'     => __( 'The selected answers are deleted.', 'bubble-picker' ),
		'delete-all' => __( 'All answers are deleted.', 'bubble-picker' ),
		'fail'       => __( 'The database refused, and nothing was deleted. Please try again.', 'bubble-picker' ),
	);
	$did     = sanitize_key( $_GET['bubble-picker-did'] ?? '' ); // phpcs:ignore WordPress.Security.NonceVerification
	if ( isset( $notices[ $did ] ) ) {
		printf( '<div class="notice notice-%s is-dismissible"><p>%s</p></div>', 'fail' === $did ? 'error' : 'success', esc_html( $notices[ $did ] ) );
	}
}
add_filter( 'removable_query_args', fn( $names ) => array_merge( $names, array( 'bubble-picker-did' ) ) );
