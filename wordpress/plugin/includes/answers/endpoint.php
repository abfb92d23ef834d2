<?php
/**
 * The address that takes answers and gives counts.
 *
 * It asks for no nonce: one would expire in a cached page, and all visitors share the same one anyway. It is not a REST
 * route, because many sites close those to visitors, and a form without JavaScript needs a page for a reply.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** Room for 2,000 choices with long ids. */
define( 'BUBBLE_PICKER_MOST_BYTES', 512 * KB_IN_BYTES );

/**
 * One of the web server's facts about the request.
 *
 * @param string $name Its key in $_SERVER.
 */
function bubble_picker_request_fact( string $name ): string {
	return sanitize_text_field( wp_unslash( $_SERVER[ $name ] ?? '' ) );
}

/** Whether a browser came here by a plain form, and so shows the reply as a page. */
function bubble_picker_wants_page(): bool {
	return false !== strpos( bubble_picker_request_fact( 'HTTP_ACCEPT' ), 'text/html' );
}

/**
 * Ends the request with a refusal.
 *
 * @param int    $status The HTTP status.
 * @param string $reason Plain text, for the visitor.
 * @param array  $counts Counts that the visitor may see.
 */
function bubble_picker_refuse( int $status, string $reason, array $counts = array() ): void {
	if ( bubble_picker_wants_page() ) {
		bubble_picker_refusal_page( $status, $reason );
	}
	$refusal = array(
		'ok'      => false,
		'message' => $reason,
	);
	wp_send_json( $refusal + $counts, $status );
}

/**
 * Checks and stores a posted answer, and replies.
 *
 * @param Bubble_Picker_Poll $poll A published poll.
 */
function bubble_picker_take_answer( Bubble_Picker_Poll $poll ): void {
	$public_counts = fn() => $poll->has_results() ? bubble_picker_counts( $poll ) : array();
	if ( $poll->is_closed() ) {
		bubble_picker_refuse( 410, bubble_picker_closed_text( $poll ), $public_counts() );
	}
	$wait = bubble_picker_count_request( $poll );
	if ( $wait ) {
		header( "Retry-After: $wait" );
		bubble_picker_refuse( 429, __( 'Too many answers have come from your network. Try again in ten minutes.', 'bubble-picker' ) );
	}
	$body = (string) file_get_contents( 'php://input', false, null, 0, BUBBLE_PICKER_MOST_BYTES + 1 );
	if ( max( strlen( $body ), (int) bubble_picker_request_fact( 'CONTENT_LENGTH' ) ) > BUBBLE_PICKER_MOST_BYTES ) {
		bubble_picker_refuse( 413, __( 'The answer is too large. It may have 512 kB at most.', 'bubble-picker' ) );
	}
	if ( '' !== bubble_picker_request_fact( 'CONTENT_TYPE' ) && 0 !== stripos( bubble_picker_request_fact( 'CONTENT_TYPE' ), 'application/x-www-form-urlencoded' ) ) {
		bubble_picker_refuse( 415, __( 'Send the answer as application/x-www-form-urlencoded.', 'bubble-picker' ) );
	}
	$answer = bubble_picker_check_answer( $poll, $body );
	if ( is_string( $answer ) ) {
		bubble_picker_refuse( 400, $answer );
	}
	if ( ! bubble_picker_store_answer( $poll, $answer ) ) {
		bubble_picker_refuse( 500, __( 'The site could not store the answer. Please try again.', 'bubble-picker' ) );
	}
	if ( bubble_picker_wants_page() ) {
		// By a redirect, so that reloading the thanks does not vote again.
		$thanks = array(
			'sent' => '1',
			'from' => rawurlencode( (string) wp_get_referer() ),
		);
		wp_safe_redirect( add_query_arg( array_filter( $thanks ), $poll->url() ), 303 );
		exit;
	}
	wp_send_json( array( 'ok' => true ) + $public_counts() );
}

/** Serves a request for a poll's address, before WordPress looks for a page. */
function bubble_picker_serve_poll(): void {
	// phpcs:disable WordPress.Security.NonceVerification -- See the top of this file.
	if ( ! isset( $_GET['bubble-picker-answers'] ) ) {
		return;
	}
	// Page caches heed either the headers or this constant.
	defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true ); // phpcs:ignore WordPress.NamingConventions
	nocache_headers();
	header( 'X-Robots-Tag: noindex' );
	header( 'X-Content-Type-Options: nosniff' );

	$poll    = Bubble_Picker_Poll::requested( 'bubble-picker-answers' );
	$is_post = 'POST' === bubble_picker_request_fact( 'REQUEST_METHOD' );
	if ( ! $poll || ! ( $poll->is_published() || ( ! $is_post && $poll->is_mine() ) ) ) {
		bubble_picker_refuse( 404, __( 'This poll is no longer published, and takes no answers.', 'bubble-picker' ) );
	} elseif ( $is_post ) {
		bubble_picker_take_answer( $poll );
	} elseif ( isset( $_GET['current'] ) && $poll->config ) {
		$current = array(
			'config'  => bubble_picker_write_config( $poll->voting_config() ),
			'message' => __( 'This poll has changed. Please check your choice, and send it again.', 'bubble-picker' ),
		);
		wp_send_json( $current );
	} elseif ( isset( $_GET['sent'] ) ) {
		bubble_picker_thanks_page( $poll );
	} elseif ( ! $poll->has_results() && ! $poll->is_mine() ) {
		bubble_picker_refuse( 403, __( 'The results of this poll are not public.', 'bubble-picker' ) );
	} elseif ( bubble_picker_wants_page() ) {
		bubble_picker_plain_page( 200, $poll->question(), bubble_picker_plain_results( $poll ) );
	}
	wp_send_json( bubble_picker_counts( $poll ) );
	// phpcs:enable
}
add_action( 'wp_loaded', 'bubble_picker_serve_poll' );
