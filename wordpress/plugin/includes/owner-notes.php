<?php
/**
 * What is wrong with a picker, shown on the page to those who could fix it. Visitors never see these notes.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * A note in the admin's type and colours, so that nobody takes it for a part of the page.
 *
 * @param string $reason Plain text.
 * @param string $when   Empty to show it now. Otherwise the fault that owner.js watches for: "error" or "form".
 */
function bubble_picker_note( string $reason, string $when = '' ): string {
	if ( ! current_user_can( 'edit_posts' ) ) {
		return '';
	}
	if ( $when ) {
		wp_enqueue_script( 'bubble-picker-owner' );
	}
	return sprintf(
		'<p role="note" data-bubble-picker-note="%s" style="%smargin:8px 0;padding:10px 14px;background:#fef8ee;box-shadow:inset 4px 0 #f0b849;color:#1e1e1e;font:14px/1.5 system-ui,sans-serif;letter-spacing:normal;overflow-wrap:anywhere"><strong>%s</strong> %s</p>',
		esc_attr( $when ),
		$when ? 'display:none;' : '',
		esc_html__( 'Bubble Picker (visitors do not see this note):', 'bubble-picker' ),
		bubble_picker_escape_text( $reason )
	);
}

/** Visitors keep the plain checkboxes of a picker that cannot start, so nothing else would show its fault. */
function bubble_picker_fault_note(): string {
	return bubble_picker_note( __( 'This picker’s config has a fault. Edit the picker to mend it.', 'bubble-picker' ), 'error' );
}

/** Whether the block's settings have opened this page in a hidden frame, to list its fields. */
function bubble_picker_is_listing_fields(): bool {
	return isset( $_GET['bubble-picker-fields'] ) && current_user_can( 'edit_posts' ); // phpcs:ignore WordPress.Security.NonceVerification
}

/** Loads the script that reports the fields, and leaves out the toolbar, whose search field is not the page's. */
function bubble_picker_offer_fields(): void {
	if ( bubble_picker_is_listing_fields() ) {
		show_admin_bar( false );
		wp_enqueue_script( 'bubble-picker-owner' );
		wp_add_inline_script( 'bubble-picker-owner', 'var bubblePickerAdminUrl = ' . wp_json_encode( admin_url() ) . ';', 'before' );
	}
}
add_action( 'template_redirect', 'bubble_picker_offer_fields', -1 );
