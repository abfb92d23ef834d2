<?php
/**
 * Runs when the plugin is deleted. A site loses its answers only if its owner asked for that in Settings.
 *
 * @package BubblePicker
 */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

require_once __DIR__ . '/includes/answers/tables.php';

/** Removes the current site's answers, if that was asked for. Pickers are the owner's writing, and stay. */
function bubble_picker_uninstall_site(): void {
	global $wpdb;
	if ( ! get_option( 'bubble_picker_delete_answers' ) ) {
		return;
	}
	foreach ( BUBBLE_PICKER_TABLES as $name ) {
		$wpdb->query( 'DROP TABLE IF EXISTS ' . bubble_picker_table( $name ) ); // phpcs:ignore WordPress.DB
	}
	delete_option( 'bubble_picker_schema' );
	delete_option( 'bubble_picker_delete_answers' );
}

if ( is_multisite() ) {
	foreach ( get_sites( array( 'number' => 0 ) ) as $bubble_picker_site ) {
		switch_to_blog( $bubble_picker_site->id );
		bubble_picker_uninstall_site();
		restore_current_blog();
	}
} else {
	bubble_picker_uninstall_site();
}
