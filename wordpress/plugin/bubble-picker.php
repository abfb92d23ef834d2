<?php
/**
 * Plugin Name:       Bubble Picker
 * Description:       Ask a question with floating bubbles. Keep the answers on your site, send them to a form, or filter your posts with them.
 * Version:           {{version}}
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * Author:            The Bubble Picker contributors
 * License:           MIT
 * License URI:       https://opensource.org/licenses/MIT
 * Text Domain:       bubble-picker
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

define( 'BUBBLE_PICKER_FILE', __FILE__ );
// A hash of the scripts, so that no cache serves those of another build.
define( 'BUBBLE_PICKER_BUILD', '{{build}}' );

require_once __DIR__ . '/includes/config.php';
require_once __DIR__ . '/includes/escape.php';
require_once __DIR__ . '/includes/field.php';
require_once __DIR__ . '/includes/first-paint/first-paint.php';
require_once __DIR__ . '/includes/markup.php';
require_once __DIR__ . '/includes/owner-notes.php';
require_once __DIR__ . '/includes/page-caches.php';
require_once __DIR__ . '/includes/pickers.php';
require_once __DIR__ . '/includes/post-classes.php';
require_once __DIR__ . '/includes/render.php';
require_once __DIR__ . '/includes/scripts.php';
require_once __DIR__ . '/includes/answers/class-bubble-picker-holders.php';
require_once __DIR__ . '/includes/answers/class-bubble-picker-poll.php';
require_once __DIR__ . '/includes/answers/check.php';
require_once __DIR__ . '/includes/answers/endpoint.php';
require_once __DIR__ . '/includes/answers/keyless.php';
require_once __DIR__ . '/includes/answers/parents.php';
require_once __DIR__ . '/includes/answers/plain-pages.php';
require_once __DIR__ . '/includes/answers/privacy.php';
require_once __DIR__ . '/includes/answers/rate.php';
require_once __DIR__ . '/includes/answers/store.php';
require_once __DIR__ . '/includes/answers/tables.php';

if ( is_admin() ) {
	require_once __DIR__ . '/includes/admin/actions.php';
	require_once __DIR__ . '/includes/admin/csv.php';
	require_once __DIR__ . '/includes/admin/menu.php';
	require_once __DIR__ . '/includes/admin/poll-list.php';
	require_once __DIR__ . '/includes/admin/poll-screen.php';
	require_once __DIR__ . '/includes/admin/settings.php';
	require_once __DIR__ . '/includes/admin/totals.php';
}

/**
 * Registers the block. Its markup is made on the server, so a post holds nothing but the block's attributes.
 */
function bubble_picker_register_block(): void {
	bubble_picker_register_scripts();
	register_block_type( __DIR__, array( 'render_callback' => 'bubble_picker_render' ) );
}
add_action( 'init', 'bubble_picker_register_block' );
