<?php
/**
 * A block that was written by hand, or by an earlier Export, has no key. So a post's next such poll would take over the
 * answers of the last one.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** Post meta: a hash of the config that the post's poll without a key had when it was removed. */
define( 'BUBBLE_PICKER_REMOVED', '_bubble_picker_removed' );

/**
 * Whether a poll is one that the post had before, brought back by Undo or from a revision.
 *
 * @param WP_Post $post   The post.
 * @param string  $config The poll's config, as text.
 */
function bubble_picker_is_restored( WP_Post $post, string $config ): bool {
	$had_it = fn( $revision ) => ! wp_is_post_autosave( $revision ) && ( Bubble_Picker_Poll::configs_in( $revision )[''] ?? null ) === $config;
	return get_post_meta( $post->ID, BUBBLE_PICKER_REMOVED, true ) === md5( $config ) || array_filter( wp_get_post_revisions( $post ), $had_it );
}

/**
 * When a new poll without a key comes into a post, moves the answers of an earlier one to a key of their own.
 *
 * @param int     $id     The post's.
 * @param WP_Post $after  The post as it is now.
 * @param WP_Post $before The post as it was.
 */
function bubble_picker_part_keyless( int $id, WP_Post $after, WP_Post $before ): void {
	global $wpdb;
	// A kept picker is one poll for all its life.
	if ( in_array( $after->post_type, array( 'bubble_picker', 'revision' ), true ) ) {
		return;
	}
	list( $was, $is ) = array_map( fn( $post ) => Bubble_Picker_Poll::configs_in( $post )[''] ?? null, array( $before, $after ) );
	if ( null !== $was && null === $is ) {
		update_post_meta( $id, BUBBLE_PICKER_REMOVED, md5( $was ) );
	} elseif ( null === $was && null !== $is && ! bubble_picker_is_restored( $after, $is ) ) {
		$poll = new Bubble_Picker_Poll( $after, '' );
		if ( bubble_picker_voters( $poll ) ) {
			$set  = $wpdb->prepare( ' SET poll = %s WHERE ', uniqid( 'old' ) ) . bubble_picker_where( $poll );
			$move = fn( $name ) => false !== $wpdb->query( 'UPDATE ' . bubble_picker_table( $name ) . $set ); // phpcs:ignore WordPress.DB
			bubble_picker_transaction( $poll, fn() => $move( 'answers' ) && $move( 'totals' ) );
			$poll->start_round();
		}
		if ( $poll->is_closed() ) {
			$poll->set_closed( false );
		}
	}
}
// Before WordPress saves the post as a revision.
add_action( 'post_updated', 'bubble_picker_part_keyless', 9, 3 );
