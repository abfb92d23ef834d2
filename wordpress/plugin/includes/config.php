<?php
/**
 * A config, as far as the server needs to understand one. The browser checks the rest.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * Reads a config's text, with the comments and trailing commas that the picker allows.
 * Objects stay objects, so that an empty section is written back as it came.
 *
 * @param string $text JSON text.
 * @return object|null Null if it is no config.
 */
function bubble_picker_read_config( string $text ): ?object {
	$config = json_decode( $text );
	if ( null === $config ) {
		$skip_texts = '"(?:[^"\\\\]++|\\\\.)*+"(*SKIP)(*FAIL)';
		$strict     = preg_replace( array( "~$skip_texts|//[^\\r\\n]*|/\\*.*?\\*/~s", "~$skip_texts|,(?=\\s*[\\]}])~s" ), '', $text );
		$config     = json_decode( (string) $strict );
	}
	return is_object( $config ) && is_array( $config->items ?? null ) ? $config : null;
}

/**
 * Writes a config for the element's attribute.
 *
 * @param object $config A config.
 */
function bubble_picker_write_config( object $config ): string {
	return (string) wp_json_encode( $config, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
}

/**
 * A label or an id as text. The picker takes a whole number for either.
 *
 * @param mixed $value From a config.
 */
function bubble_picker_text( $value ): string {
	return is_string( $value ) || is_int( $value ) ? (string) $value : '';
}

/**
 * Texts as one, between commas. One that holds a comma stands in quotation marks, as in the script for Google Sheets.
 *
 * @param string[] $texts Labels, ids or a visitor's words.
 */
function bubble_picker_list( array $texts ): string {
	return implode( ', ', array_map( fn( $text ) => preg_match( '/,|^"/', $text ) ? '"' . str_replace( '"', '""', $text ) . '"' : $text, $texts ) );
}

/**
 * A list of entries as items. Each has `id`, `label`, `children`, and `is_choice`: whether an answer may hold it.
 *
 * @param object|null $config  The config that they are from.
 * @param mixed       $entries Its items, or an item's children.
 * @return object[]
 */
function bubble_picker_items( ?object $config, $entries ): array {
	$parents_open = 'open' === ( $config->selection->parents ?? '' );
	$items        = array();
	foreach ( is_array( $entries ) ? $entries : array() as $entry ) {
		$item            = (object) ( is_scalar( $entry ) ? array( 'label' => $entry ) : (array) $entry );
		$item->label     = bubble_picker_text( $item->label ?? '' );
		$item->id        = bubble_picker_text( $item->id ?? $item->label );
		$item->children  = bubble_picker_items( $config, $item->children ?? null );
		$is_parent       = $item->children || ! empty( $item->lazy );
		$item->is_choice = ! isset( $item->href ) && ( ! $is_parent || ( $item->selectable ?? ! $parents_open ) );
		$items[]         = $item;
	}
	return $items;
}

/**
 * Every item of a tree, parents before their children. Each gains `parent`, an item or null.
 *
 * @param object[]    $items From bubble_picker_items().
 * @param object|null $above Their parent.
 * @return Generator<object>
 */
function bubble_picker_walk( array $items, ?object $above = null ): Generator {
	foreach ( $items as $item ) {
		$item->parent = $above;
		yield $item;
		yield from bubble_picker_walk( $item->children, $item );
	}
}

/**
 * Whether the button has a template's address, in the reserved domain .example, which leads nowhere.
 *
 * @param object|null $config A config.
 */
function bubble_picker_has_stand_in( ?object $config ): bool {
	return 1 === preg_match( '~^https?://[^/?#]+\.example([/?#]|$)~i', bubble_picker_text( $config->action->url ?? '' ) );
}
