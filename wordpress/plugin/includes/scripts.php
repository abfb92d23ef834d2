<?php
/**
 * The picker's script and the block's own.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * The address of one of the plugin's files.
 *
 * @param string $path From the plugin's folder.
 */
function bubble_picker_url( string $path ): string {
	return plugins_url( $path, BUBBLE_PICKER_FILE );
}

/**
 * Registers the scripts, and loads none.
 */
function bubble_picker_register_scripts(): void {
	wp_register_script( 'bubble-picker', bubble_picker_url( 'bubble-picker.js' ), array(), BUBBLE_PICKER_BUILD, true );

	$needs = array( 'react', 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-core-data', 'wp-data', 'wp-html-entities', 'wp-i18n' );
	wp_register_script( 'bubble-picker-block', bubble_picker_url( 'block.js' ), $needs, BUBBLE_PICKER_BUILD, true );
	wp_register_style( 'bubble-picker-block', bubble_picker_url( 'block.css' ), array(), BUBBLE_PICKER_BUILD );
	wp_set_script_translations( 'bubble-picker-block', 'bubble-picker' );

	wp_register_script( 'bubble-picker-owner', bubble_picker_url( 'owner.js' ), array(), BUBBLE_PICKER_BUILD, true );
	wp_register_style( 'bubble-picker-admin', bubble_picker_url( 'admin.css' ), array(), BUBBLE_PICKER_BUILD );
}

/**
 * Tells the block's script where things are, and what this user may do.
 */
function bubble_picker_add_block_settings(): void {
	$screen   = function_exists( 'get_current_screen' ) ? get_current_screen() : null;
	$settings = array(
		'scriptUrl'     => add_query_arg( 'ver', BUBBLE_PICKER_BUILD, bubble_picker_url( 'bubble-picker.js' ) ),
		'editorUrl'     => add_query_arg( 'ver', BUBBLE_PICKER_BUILD, bubble_picker_url( 'editor/index.html' ) ),
		'fieldPatterns' => array( BUBBLE_PICKER_FIELD_NAME, BUBBLE_PICKER_FIELD_SELECTOR ),
		'answersUrl'    => bubble_picker_answers_url(),
		'postEditorUrl' => admin_url( 'post.php?action=edit' ),
		'canUpload'     => current_user_can( 'upload_files' ),
		'canKeep'       => in_array( $screen->base ?? '', array( 'post', 'site-editor' ), true ),
		'pickerId'      => 'bubble_picker' === ( $screen->post_type ?? '' ) ? (int) get_the_ID() : 0,
	);
	wp_add_inline_script( 'bubble-picker-block', 'var bubblePickerBlock = ' . wp_json_encode( $settings ) . ';', 'before' );
}
add_action( 'enqueue_block_editor_assets', 'bubble_picker_add_block_settings' );

/**
 * Tells optimisers to leave the script alone. One that is delayed until the first touch leaves an empty box.
 *
 * @param mixed  $tag    The script's tag.
 * @param string $handle The script's handle.
 * @return mixed
 */
function bubble_picker_mark_script( $tag, string $handle ) {
	if ( 'bubble-picker' !== $handle ) {
		return $tag;
	}
	$marks = array(
		'defer',
		'data-cfasync="false"', // Cloudflare's Rocket Loader, which wants it before src.
		'data-no-optimize="1" data-no-defer="1" data-no-minify="1"', // LiteSpeed Cache.
		'data-noptimize="1"', // Autoptimize.
		'data-jetpack-boost="ignore"',
		'nowprocket', // WP Rocket.
		'nitro-exclude', // NitroPack.
	);
	return str_replace( '<script ', '<script ' . implode( ' ', $marks ) . ' ', $tag );
}
add_filter( 'script_loader_tag', 'bubble_picker_mark_script', 10, 2 );

/**
 * SiteGround's optimiser reads lists of handles, not marks.
 *
 * @param mixed $handles The scripts that it leaves alone.
 */
function bubble_picker_exclude_handle( $handles ): array {
	return array_merge( (array) $handles, array( 'bubble-picker' ) );
}
add_filter( 'sgo_js_minify_exclude', 'bubble_picker_exclude_handle' );
add_filter( 'sgo_js_async_exclude', 'bubble_picker_exclude_handle' );
add_filter( 'sgo_javascript_combine_exclude', 'bubble_picker_exclude_handle' );
