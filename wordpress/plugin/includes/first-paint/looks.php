<?php
/**
 * The classes and styles of the first paint: those that the block saved, or else plain rows.
 *
 * wordpress/block/saved-paint.ts describes what is saved. An Author can store any text there.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * What a block saved for its config. Nothing, if the config was changed without the block.
 *
 * @param array $attributes The block's.
 */
function bubble_picker_saved_paint( array $attributes ): array {
	$paint = (array) ( $attributes['paint'] ?? null );
	return hash( 'crc32b', $attributes['config'] ) === ( $paint['of'] ?? '' ) ? $paint : array();
}

/**
 * Whether a text can be nothing but a number, a colour, a gradient or fonts: it ends no declaration, and loads nothing.
 *
 * @param string $value A custom property's.
 */
function bubble_picker_is_safe_value( string $value ): bool {
	$functions = 'rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|var|calc|(linear|radial)-gradient';
	return 0 === preg_match( '~[;{}<>"\\\\\x00-\x1f]|/\*|(?<![\w-])(?!(' . $functions . ')\()[\w-]++\(~i', $value );
}

/**
 * A class attribute with only the first paint's own classes.
 *
 * @param mixed ...$lists Names between spaces.
 */
function bubble_picker_classes( ...$lists ): string {
	$names = explode( ' ', implode( ' ', array_map( 'bubble_picker_text', $lists ) ) );
	return bubble_picker_attribute( 'class', implode( ' ', preg_grep( '/^bp(-[a-z\d]+)?$/D', $names ) ) );
}

/**
 * A style attribute with only the first paint's own custom properties.
 *
 * @param mixed $saved Declarations without their dashes.
 */
function bubble_picker_style( $saved ): string {
	$safe = array_filter( preg_grep( '/^[a-z]{1,2}\d?:/', explode( ';', bubble_picker_text( $saved ) ) ), 'bubble_picker_is_safe_value' );
	return $safe ? bubble_picker_attribute( 'style', '--' . implode( ';--', $safe ) ) : '';
}

/**
 * Bubbles for plain rows, in the form in which the block saves them.
 *
 * @param object[] $items    Each under its number in the tree.
 * @param array    $settings From bubble_picker_settings().
 */
function bubble_picker_row_bubbles( array $items, array $settings ): array {
	$theme   = $settings['theme'];
	$bubbles = array();
	foreach ( $items as $at => $item ) {
		$fill    = $item->gradient ?? $item->color ?? $theme['palette'][ count( $bubbles ) % count( $theme['palette'] ) ];
		$colors  = array_filter( (array) ( $fill['colors'] ?? $fill ), 'bubble_picker_is_safe_value' ) + array( '#888' );
		$longest = max( array_map( 'mb_strlen', explode( ' ', $item->label ) ) );
		$size    = min( 180, max( 88, 16 + 8 * $longest, 22 * sqrt( mb_strlen( $item->label . ( $item->caption ?? '' ) ) ) ) );
		$picture = 'always' === ( $item->showImages ?? $theme['showImages'] ) ? ' bp-pic' : ' bp-hid';
		$classes = 'bp-i' . ( isset( $item->image ) ? $picture : '' ) . ( empty( $item->disabled ) ? '' : ' bp-off' );

		$bubbles[] = array( $at, $classes, sprintf( 'd:%d;t:14;a:%s;b:%s', $size, $colors[0], end( $colors ) ) );
	}
	return $bubbles;
}

/**
 * What stands for a saved paint: the choices and links that show at first, or that a parent would open, in rows.
 *
 * @param object[] $items    Every item of the tree.
 * @param array    $settings From bubble_picker_settings().
 */
function bubble_picker_rows( array $items, array $settings ): array {
	$theme    = $settings['theme'];
	$is_shown = fn( $item ) => ( $item->is_choice || isset( $item->href ) ) && ( empty( $item->parent->is_choice ) || ! empty( $item->selected ) );
	return array(
		'classes' => "bp bp-{$theme['unselected']}",
		'style'   => sprintf( 'h:%d;lo:%d;fw:%d', $settings['layout']['height'], $theme['minFontSize'], $theme['fontWeight'] ),
		'box'     => 'v1:0;v2:0;v3:0',
		'bubbles' => bubble_picker_row_bubbles( array_filter( $items, $is_shown ), $settings ),
		'rows'    => true,
	);
}
