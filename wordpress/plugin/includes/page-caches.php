<?php
/**
 * Clears page caches when a picker changes. A cache clears the post that was saved, and cannot know the pages that show
 * it through a shortcode, a pattern or a template.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** Asks each known cache to drop the site's pages. WordPress has no common call for that. */
function bubble_picker_purge_pages(): void {
	$actions = array(
		'bubble_picker_changed', // For any other cache.
		'cache_enabler_clear_site_cache',
		'litespeed_purge_all',
		'wpfc_clear_all_cache', // WP Fastest Cache.
		'breeze_clear_all_cache',
		'wphb_clear_page_cache', // Hummingbird.
		'rt_nginx_helper_purge_all',
	);
	array_map( 'do_action', $actions );
	// WP Super Cache, W3 Total Cache, WP Rocket and SiteGround.
	foreach ( array_filter( array( 'wp_cache_clear_cache', 'w3tc_flush_posts', 'rocket_clean_domain', 'sg_cachepress_purge_cache' ), 'function_exists' ) as $purge ) {
		$purge();
	}
}

/**
 * What other pages may show of a post: a kept picker, or its polls.
 *
 * @param WP_Post $post Any post.
 */
function bubble_picker_shown_elsewhere( WP_Post $post ): array {
	if ( 'publish' !== $post->post_status || '' !== $post->post_password ) {
		return array();
	}
	return 'bubble_picker' === $post->post_type ? array( $post->post_content ) : Bubble_Picker_Poll::configs_in( $post );
}

add_action(
	'post_updated',
	fn( $id, $after, $before ) => bubble_picker_shown_elsewhere( $after ) === bubble_picker_shown_elsewhere( $before ) || bubble_picker_purge_pages(),
	20,
	3
);
add_action( 'after_delete_post', fn( $id, $post ) => bubble_picker_shown_elsewhere( $post ) && bubble_picker_purge_pages(), 10, 2 );
