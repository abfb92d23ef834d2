<?php
/**
 * The picker's element.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * The height that the picker will have, for one with no first paint, so that the page does not jump when the script arrives.
 *
 * @param string $config JSON text.
 */
function bubble_picker_height( string $config ): int {
	$height = json_decode( $config, true )['layout']['height'] ?? null;
	return is_numeric( $height ) ? (int) max( 80, min( 2000, $height ) ) : 420;
}

/**
 * The element, and a request for the script: wherever a picker stands, and on no other page.
 *
 * @param string[]   $attributes The element's. Empty ones are left out.
 * @param array|null $paint      From bubble_picker_saved_paint(). With null, nothing shows until the script comes.
 */
function bubble_picker_element( array $attributes, ?array $paint = null ): string {
	// Some themes outline whatever holds the focus. The bubbles show it themselves.
	$attributes['style'] = 'outline:none';
	$inside              = '';
	// Until a picker has taken its field over, the field itself shows. A feed's reader would drop the styles.
	if ( ! isset( $attributes['for'] ) && ! is_feed() ) {
		// The hash keeps ids apart where a cache joins parts of different requests.
		$id     = wp_unique_id( 'bp-' . substr( md5( $attributes['config'] ), 0, 6 ) . '-' );
		$inside = null === $paint ? '' : bubble_picker_first_paint( $attributes['config'], $attributes['name'] ?? '', $id, $paint );

		$attributes['style'] .= $inside ? '' : sprintf( ';display:block;min-height:%dpx', bubble_picker_height( $attributes['config'] ) );
	}
	wp_enqueue_script( 'bubble-picker' );
	return sprintf( '<bubble-picker%s>%s</bubble-picker>', implode( '', array_map( 'bubble_picker_attribute', array_keys( $attributes ), $attributes ) ), $inside );
}
