<?php
/**
 * What a visitor without JavaScript sees after voting.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * What a closed poll says, in the owner's words if they gave any.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_closed_text( Bubble_Picker_Poll $poll ): string {
	return bubble_picker_text( $poll->config->messages->ended ?? __( 'This poll is closed.', 'bubble-picker' ) );
}

/**
 * Ends the request with a small page, and a link back to the one that the visitor came from.
 *
 * @param int    $status  The HTTP status.
 * @param string $heading Plain text.
 * @param string $html    What follows it.
 */
function bubble_picker_plain_page( int $status, string $heading, string $html ): void {
	// phpcs:ignore WordPress.Security -- wp_validate_redirect() lets only this site's addresses pass.
	$from = is_string( $_GET['from'] ?? null ) ? wp_unslash( $_GET['from'] ) : (string) wp_get_referer();
	$back = $from ? wp_validate_redirect( $from ) : '';
	if ( $back && $status >= 400 ) {
		// A cache may hold the page with a poll as it once was, but it has none under this address.
		$back = add_query_arg( 'bubble-picker-fresh', time(), $back );
	}
	$link = $back ? __( 'Back to the page', 'bubble-picker' ) : __( 'Go to the home page', 'bubble-picker' );
	$page = sprintf( '<h1 dir="auto">%s</h1>%s<p><a class="button" href="%s">%s</a></p>', bubble_picker_escape_text( $heading ), $html, bubble_picker_escape( $back ? $back : home_url( '/' ) ), esc_html( $link ) );
	// Not wp_die() itself, which picks JSON or XML for a browser that also accepts those.
	_default_wp_die_handler( $page, bubble_picker_escape_text( $heading ), array( 'response' => $status ) );
}

/**
 * Ends the request with the reason why nothing was stored.
 *
 * @param int    $status The HTTP status.
 * @param string $reason Plain text.
 */
function bubble_picker_refusal_page( int $status, string $reason ): void {
	$is_answer = 'POST' === bubble_picker_request_fact( 'REQUEST_METHOD' );
	$heading   = $is_answer ? __( 'Your answer was not stored', 'bubble-picker' ) : __( 'There is nothing to show', 'bubble-picker' );
	bubble_picker_plain_page( $status, $heading, '<p dir="auto">' . bubble_picker_escape_text( $reason ) . '</p>' );
}

/**
 * A poll's counts as a table.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_plain_results( Bubble_Picker_Poll $poll ): string {
	$reply  = bubble_picker_counts( $poll );
	$counts = (array) $reply['counts'];
	$rows   = '';
	arsort( $counts );
	foreach ( $counts as $id => $count ) {
		$rows .= sprintf(
			'<tr><th scope="row" dir="auto" style="text-align:start;overflow-wrap:anywhere">%s</th><td style="width:40%%"><meter style="width:100%%" max="%d" value="%d"></meter></td><td style="text-align:end">%s</td></tr>',
			bubble_picker_escape_text( $poll->label_of( (string) $id ) ),
			max( 1, $reply['voters'] ),
			$count,
			'count' === ( $poll->config->results->show ?? '' ) ? number_format_i18n( $count ) : esc_html( bubble_picker_share( $count, $reply['voters'] ) )
		);
	}
	/* translators: %s: the number of people who answered. */
	$voters = sprintf( __( 'Votes: %s', 'bubble-picker' ), number_format_i18n( $reply['voters'] ) );
	return sprintf( '<table style="width:100%%;border-spacing:0 10px">%s</table><p>%s</p>', $rows, esc_html( $voters ) );
}

/**
 * A count as a percentage of the voters. Only nobody is 0%, and only everybody is 100%.
 *
 * @param int $count  Those who chose an item.
 * @param int $voters All who answered.
 */
function bubble_picker_share( int $count, int $voters ): string {
	$percent = (int) round( 100 * $count / max( 1, $count, $voters ) );
	if ( 0 === $percent && $count > 0 ) {
		return '<1%';
	}
	return 100 === $percent && $count < $voters ? '>99%' : "$percent%";
}

/**
 * Ends the request with thanks, and with the results if they are public.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_thanks_page( Bubble_Picker_Poll $poll ): void {
	$thanks  = bubble_picker_text( $poll->config->action->done ?? __( 'Thank you. Your choice was sent.', 'bubble-picker' ) );
	$results = $poll->has_results() ? '<p dir="auto">' . bubble_picker_escape_text( $poll->question() ) . '</p>' . bubble_picker_plain_results( $poll ) : '';
	bubble_picker_plain_page( 200, $thanks, $results );
}
