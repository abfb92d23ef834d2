<?php
/**
 * One bubble of the first paint, as markup/first-paint/bubble.ts writes it.
 *
 * `$shared` holds the config's sections with their defaults, and `items`, `input`, `hidden` and `role`.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * A picture, unless it is a large upload, which the config holds already.
 *
 * @param string $url Its address, or empty.
 */
function bubble_picker_picture( string $url ): string {
	if ( '' === $url || ( 'data' === bubble_picker_scheme( $url ) && strlen( $url ) > 1500 ) ) {
		return '';
	}
	$schemes = preg_match( '~^\s*data:image/~i', $url ) ? array( 'data' ) : array( 'blob' );
	return '<img' . bubble_picker_address( 'src', $url, $schemes ) . ' alt="" loading="lazy">';
}

/**
 * What shows on a bubble.
 *
 * @param object $item    An item.
 * @param string $picture HTML.
 */
function bubble_picker_face( object $item, string $picture ): string {
	$icon    = $item->icon ?? '';
	$is_path = preg_match( '~^\.{0,2}/+\w|^\.\.?/|\w\w[a-z]/\S|\.(svg|a?png|jpe?g|gif|webp|avif|ico|bmp)\s*($|[?#])~i', $icon );
	$is_url  = $is_path || ( '' !== bubble_picker_scheme( $icon ) && ':' !== substr( $icon, -1 ) );
	$sign    = $is_url ? bubble_picker_picture( $icon ) : bubble_picker_escape_text( $icon );
	return sprintf(
		'<span dir="auto">%s%s<b>%s</b>%s</span>',
		$picture,
		'' === $sign ? '' : "<i aria-hidden=\"true\">$sign</i>",
		bubble_picker_escape_text( $item->label ),
		'' === ( $item->caption ?? '' ) ? '' : ' <small>' . bubble_picker_escape_text( $item->caption ) . '</small>'
	);
}

/**
 * A bubble's input.
 *
 * @param object $item   An item.
 * @param array  $shared See the top of this file.
 */
function bubble_picker_control( object $item, array $shared ): string {
	$value    = ' value="' . bubble_picker_escape( $item->id ) . '"';
	$disabled = empty( $item->disabled ) ? '' : ' disabled';
	$checked  = empty( $item->selected ) ? '' : ' checked';
	if ( ! $item->is_choice ) {
		return "<input type=\"checkbox\"$value$disabled>";
	}
	$stand_in = $disabled && $checked && $shared['hidden'] ? "<input{$shared['hidden']}$value>" : '';
	return "$stand_in<input{$shared['input']}$value$checked$disabled>";
}

/**
 * Labels around real inputs, and links.
 *
 * @param mixed $saved  A list of bubbles, as the block saves them.
 * @param array $shared See the top of this file.
 */
function bubble_picker_bubbles( $saved, array $shared ): string {
	$html = '';
	foreach ( (array) $saved as $bubble ) {
		list( $at, $classes, $style, $inside ) = (array) $bubble + array( '', '', '', null );

		$item = $shared['items'][ bubble_picker_text( $at ) ] ?? null;
		if ( ! $item ) {
			continue;
		}
		$look = bubble_picker_classes( $classes ) . bubble_picker_style( $style );
		$face = bubble_picker_face( $item, bubble_picker_picture( $item->image ?? '' ) );
		if ( isset( $item->href ) ) {
			$href  = empty( $item->disabled ) ? bubble_picker_address( 'href', $item->href, array( 'mailto', 'tel' ) ) : '';
			$html .= sprintf( '<a%s data-id="%s"%s>%s</a>', $look, bubble_picker_escape( $item->id ), $href, $face );
		} elseif ( ! $shared['interaction']['choose'] ) {
			$html .= sprintf( '<span%s data-id="%s"%s>%s</span>', $look, bubble_picker_escape( $item->id ), $shared['role'], $face );
		} else {
			$held  = bubble_picker_bubbles( $inside, $shared );
			$html .= "<label$look>" . bubble_picker_control( $item, $shared ) . "$face</label>" . ( $held ? "<span class=\"bp-k\">$held</span>" : '' );
		}
	}
	return $html;
}
