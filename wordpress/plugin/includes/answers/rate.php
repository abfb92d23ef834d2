<?php
/**
 * Holds back a flood of posts from one address, without keeping the address.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

define( 'BUBBLE_PICKER_RATE_SECONDS', 10 * MINUTE_IN_SECONDS );

/**
 * One of 65,536 counters, picked by a keyed hash that changes with each span of time. Tens of thousands of addresses
 * share each counter, so even the site's keys do not turn one back into an address.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @param int                $span The number of this span of time.
 */
function bubble_picker_rate_bucket( Bubble_Picker_Poll $poll, int $span ): int {
	// Not a forwarding header, which the sender could fill with anything.
	$address = (string) filter_var( wp_unslash( $_SERVER['REMOTE_ADDR'] ?? '' ), FILTER_VALIDATE_IP );
	// One connection has a whole /64 of IPv6 addresses. An IPv4 address may come written as one of IPv6.
	$sender = false === strpos( $address, '.' ) && $address ? substr( inet_pton( $address ), 0, 8 ) : $address;
	return hexdec( substr( wp_hash( "$span {$poll->post->ID} $poll->key $sender", 'nonce' ), 0, 4 ) );
}

/**
 * Counts this request.
 *
 * @param Bubble_Picker_Poll $poll The poll that it is for.
 * @return int The seconds that its sender must wait, or 0.
 */
function bubble_picker_count_request( Bubble_Picker_Poll $poll ): int {
	global $wpdb;
	/**
	 * Filters how many posts one address may send to one poll in ten minutes. A lecture hall shares one address.
	 *
	 * @param int $most    1,000 by default.
	 * @param int $post_id The post that holds the poll.
	 */
	$most   = (int) apply_filters( 'bubble_picker_most_posts', 1000, $poll->post->ID );
	$now    = time();
	$span   = intdiv( $now, BUBBLE_PICKER_RATE_SECONDS );
	$bucket = bubble_picker_rate_bucket( $poll, $span );
	$table  = bubble_picker_table( 'rates' );

	// phpcs:disable WordPress.DB -- A transient would miss posts that arrive together.
	$wpdb->query( $wpdb->prepare( "INSERT INTO $table (span, bucket, posts) VALUES (%d, %d, 1) ON DUPLICATE KEY UPDATE posts = posts + 1", $span, $bucket ) );
	$posts = (int) $wpdb->get_var( $wpdb->prepare( "SELECT posts FROM $table WHERE span = %d AND bucket = %d", $span, $bucket ) );
	if ( 1 === $posts ) {
		$wpdb->query( $wpdb->prepare( "DELETE FROM $table WHERE span < %d", $span ) );
	}
	// phpcs:enable
	return $posts > $most ? ( $span + 1 ) * BUBBLE_PICKER_RATE_SECONDS - $now : 0;
}
