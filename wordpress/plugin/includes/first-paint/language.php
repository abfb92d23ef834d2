<?php
/**
 * The first paint in the page's language. The block saves which translations suit which page.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * The names of the translations that suit this page, the broadest first.
 *
 * @param array $paint From bubble_picker_saved_paint().
 * @return string[]
 */
function bubble_picker_suited_translations( array $paint ): array {
	$table = (array) ( $paint['languages'] ?? null );
	$parts = explode( '-', strtolower( get_bloginfo( 'language' ) ) );
	while ( $parts && ! isset( $table[ implode( '-', $parts ) ] ) ) {
		array_pop( $parts );
	}
	return array_map( 'bubble_picker_text', (array) ( $table[ implode( '-', $parts ) ] ?? null ) );
}

/**
 * Lays a translation over the settings and the items.
 *
 * @param array    $settings From bubble_picker_settings().
 * @param object[] $items    Every item of the tree. They are changed in place.
 * @param array    $words    One of the config's translations.
 * @return array The settings.
 */
function bubble_picker_translate( array $settings, array $items, array $words ): array {
	foreach ( $items as $item ) {
		$own = $words['items'][ $item->id ] ?? array();
		foreach ( is_array( $own ) ? $own : array( 'label' => $own ) as $name => $text ) {
			$item->$name = $text;
		}
	}
	return array_replace_recursive( $settings, wp_array_slice_assoc( $words, array( 'label', 'messages', 'action' ) ) );
}
