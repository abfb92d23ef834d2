<?php
/**
 * What stands above and below the bubbles, as markup/first-paint/bars.ts writes it.
 *
 * `$settings` holds the config's sections with their defaults.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * A message, with a place for a count that the styles keep up to date.
 *
 * @param string $name     Its key in `messages`.
 * @param array  $settings See the top of this file.
 */
function bubble_picker_message( string $name, array $settings ): string {
	$limits = array_map( 'wp_json_encode', array( $settings['selection']['max'], $settings['selection']['min'] ) );
	$filled = str_replace( array( '{max}', '{min}' ), $limits, $settings['messages'][ $name ] );
	return implode( '<i></i>', array_map( 'bubble_picker_escape_text', explode( '{count}', $filled ) ) );
}

/**
 * The question, the counter, and the room of the search field.
 *
 * @param array $settings See the top of this file.
 */
function bubble_picker_header( array $settings ): string {
	$selection = $settings['selection'];
	$titles    = $settings['layout']['showLabel'] ? '<span class="bp-q">' . bubble_picker_escape_text( $settings['label'] ) . '</span>' : '';
	$titles   .= $selection['counter'] ? '<span class="bp-c">' . bubble_picker_message( $selection['max'] ? 'chosenOfMax' : 'chosen', $settings ) . '</span>' : '';
	$parts     = $titles ? "<span class=\"bp-t\">$titles</span>" : '';
	if ( $settings['interaction']['search'] || $settings['interaction']['add'] ) {
		$parts .= '<span class="bp-find">' . bubble_picker_escape_text( $settings['messages']['search'] ) . '</span>';
	}
	return $parts ? "<span class=\"bp-h\" aria-hidden=\"true\">$parts</span>" : '';
}

/**
 * Whether a plain form can send just what the button does.
 *
 * @param array $settings   See the top of this file.
 * @param bool  $is_in_form Whether the picker stands inside another form.
 */
function bubble_picker_can_be_form( array $settings, bool $is_in_form ): bool {
	$action = $settings['action'];
	return null !== $action['url'] && ! $is_in_form && false === strpos( $action['url'], '{choices}' )
		&& ( null === $action['join'] || 1 === $settings['selection']['max'] );
}

/**
 * The button's form.
 *
 * @param array  $action The config's section.
 * @param string $inside HTML.
 */
function bubble_picker_form( array $action, string $inside ): string {
	$is_page = 'get' === $action['method'];
	$entries = array();
	if ( $is_page && preg_match( '/^[^?#]*\?([^#]*)/', $action['url'], $query ) ) {
		$entries = array_map( fn( $pair ) => array_map( 'urldecode', explode( '=', $pair, 2 ) + array( '', '' ) ), array_filter( explode( '&', $query[1] ), 'strlen' ) );
	}
	foreach ( $action['fields'] as $name => $value ) {
		$entries[] = array( (string) $name, is_string( $value ) ? $value : wp_json_encode( $value ) );
	}
	$hidden = array_map( fn( $entry ) => vsprintf( '<input type="hidden" name="%s" value="%s">', array_map( 'bubble_picker_escape', $entry ) ), $entries );
	return sprintf(
		'<applet><form></form><form%s method="%s" accept-charset="utf-8">%s</form></applet>',
		bubble_picker_address( 'action', $action['url'] ),
		$is_page ? 'get' : 'post',
		implode( '', $hidden ) . $inside
	);
}

/**
 * The room of the chips, and the button.
 *
 * @param array $settings See the top of this file.
 * @param bool  $has_form Without one, the button waits for the script.
 */
function bubble_picker_footer( array $settings, bool $has_form ): string {
	$chips = $settings['selection']['summary'] ? '<span class="bp-chips"></span>' : '';
	if ( null === $settings['action']['url'] ) {
		return $chips;
	}
	return sprintf(
		'%s<span class="bp-f"><button%s><span>%s</span></button>%s<span>%s</span></span>',
		$chips,
		$has_form ? '' : ' type="button" disabled',
		bubble_picker_escape_text( $settings['action']['label'] ),
		$has_form ? '' : '<noscript><small>' . esc_html__( 'This button needs JavaScript.', 'bubble-picker' ) . '</small></noscript>',
		$settings['selection']['min'] ? bubble_picker_message( 'tooFew', $settings ) : ''
	);
}
