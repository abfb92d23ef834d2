<?php
// Makes the database, the site and one user for each role that the tests use.
( new mysqli( 'localhost', 'root', '', '', 0, getenv( 'SITE_DATABASE_SOCKET' ) ) )->query( 'CREATE DATABASE wordpress' );

define( 'WP_INSTALLING', true );
$_SERVER['HTTP_HOST'] = 'localhost';
require __DIR__ . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

// The tests read the site's mail, and want none about installing it.
function wp_new_blog_notification() {}

$password = getenv( 'SITE_PASSWORD' );
$admin    = wp_install( 'Test site', 'admin', 'admin@example.com', false, '', $password )['user_id'];
$author   = wp_insert_user( array( 'user_login' => 'author', 'user_pass' => $password, 'role' => 'author' ) );
wp_insert_user( array( 'user_login' => 'contributor', 'user_pass' => $password, 'role' => 'contributor' ) );

update_option( 'show_avatars', 0 );
$block_themes = array_filter( wp_get_themes(), fn( $theme ) => $theme->is_block_theme() );
if ( ! isset( $block_themes[ get_stylesheet() ] ) ) {
	switch_theme( array_key_first( $block_themes ) );
}

$no_guide = array( 'welcomeGuide' => false );
foreach ( array( $admin, $author ) as $user ) {
	$preferences = array( 'core/edit-post' => $no_guide, 'core/edit-site' => $no_guide, 'core/edit-widgets' => $no_guide );
	update_user_meta( $user, 'wp_persisted_preferences', $preferences + array( '_modified' => gmdate( 'c' ) ) );
}
echo $wp_version;
