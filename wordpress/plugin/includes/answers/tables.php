<?php
/**
 * The plugin's tables. docs/wordpress.md describes them.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** Raise it with any change to the tables, and convert older rows in bubble_picker_update_tables(). */
define( 'BUBBLE_PICKER_SCHEMA', 1 );
define( 'BUBBLE_PICKER_TABLES', array( 'answers', 'totals', 'rates' ) );

/**
 * A table's name on the current site.
 *
 * @param string $name "answers", "totals" or "rates".
 */
function bubble_picker_table( string $name ): string {
	global $wpdb;
	return "{$wpdb->prefix}bubble_picker_$name";
}

/**
 * Makes the tables, or brings them up to date. It runs on every load and not on activation, which WordPress skips for
 * an update and for the other sites of a network.
 */
function bubble_picker_update_tables(): void {
	global $wpdb;
	if ( (int) get_option( 'bubble_picker_schema' ) >= BUBBLE_PICKER_SCHEMA ) {
		return;
	}
	require_once ABSPATH . 'wp-admin/includes/upgrade.php';
	list( $answers, $totals, $rates ) = array_map( 'bubble_picker_table', BUBBLE_PICKER_TABLES );
	$charset                          = $wpdb->get_charset_collate();
	dbDelta(
		array(
			"CREATE TABLE $answers (
				id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
				post_id bigint(20) unsigned NOT NULL,
				poll varchar(32) NOT NULL,
				created_gmt datetime NOT NULL,
				answer longtext NOT NULL,
				PRIMARY KEY  (id),
				KEY poll (post_id,poll,id)
			) $charset",
			"CREATE TABLE $totals (
				post_id bigint(20) unsigned NOT NULL,
				poll varchar(32) NOT NULL,
				kind varchar(8) NOT NULL,
				item_hash char(32) NOT NULL,
				item text NOT NULL,
				chosen bigint(20) NOT NULL,
				loved bigint(20) NOT NULL,
				PRIMARY KEY  (post_id,poll,kind,item_hash)
			) $charset",
			"CREATE TABLE $rates (
				span int(10) unsigned NOT NULL,
				bucket smallint(5) unsigned NOT NULL,
				posts int(10) unsigned NOT NULL,
				PRIMARY KEY  (span,bucket)
			) $charset",
		)
	);
	// dbDelta() does not say whether it worked. If it did not, the next load tries again.
	if ( false !== $wpdb->query( "SELECT 1 FROM $answers, $totals, $rates LIMIT 0" ) ) { // phpcs:ignore WordPress.DB
		update_option( 'bubble_picker_schema', BUBBLE_PICKER_SCHEMA );
	}
}
add_action( 'init', 'bubble_picker_update_tables' );

// A network has switched to the site that it deletes.
add_filter( 'wpmu_drop_tables', fn( $tables ) => array_merge( $tables, array_map( 'bubble_picker_table', BUBBLE_PICKER_TABLES ) ) );
