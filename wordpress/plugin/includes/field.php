<?php
/**
 * Which of the page's fields a picker may take over.
 *
 * Whoever wrote the block may not be trusted with script, and a post does not record who wrote which block.
 * So these rules hold for everyone, and are applied when the page is made.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

// The block's settings use these two in JavaScript.
define( 'BUBBLE_PICKER_FIELD_NAME', '^\w[\w\[\].:-]*$' );
// Tags, ids, classes and names only. A selector that tests a value could spell out a nonce, by which pictures load.
define( 'BUBBLE_PICKER_FIELD_SELECTOR', '^(?:[\w#.>, -]|\[name=(?:[\w-]+|"[\w\[\].:-]+"|\'[\w\[\].:-]+\')\])+$' );

/**
 * Turns what was typed in the block's settings into a selector.
 *
 * @param string $field A field's name or id, or a plain selector.
 * @return string Empty if it is none of those.
 */
function bubble_picker_field_selector( string $field ): string {
	if ( preg_match( '/' . BUBBLE_PICKER_FIELD_NAME . '/D', $field ) ) {
		return sprintf( '[name="%1$s"], [name="%1$s[]"], [id="%1$s"]', $field );
	}
	return preg_match( '/' . BUBBLE_PICKER_FIELD_SELECTOR . '/D', $field ) ? $field : '';
}

/**
 * Whether the picker could put a tag into a form of someone whose HTML WordPress does not filter, such as an
 * administrator's comment. The field is hidden, so they would not see what they post. Items from another file, and own
 * words from the address or from storage, could be any text.
 *
 * @param string $config JSON text.
 */
function bubble_picker_would_write_trusted_html( string $config ): bool {
	$read        = bubble_picker_read_config( $config );
	$is_restored = isset( $read->selection->param ) || isset( $read->selection->remember );
	$is_unknown  = $read ? isset( $read->source ) || isset( $read->extends ) || ( $is_restored && ! empty( $read->interaction->add ) ) : '' !== $config;
	return current_user_can( 'unfiltered_html' ) && ( $is_unknown || 0 !== preg_match( '/(?:<|\\\\u003c)[^\s\d"=]/i', $config ) );
}
