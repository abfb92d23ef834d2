<?php
/**
 * Writes an author's or a visitor's text so that the browser reads exactly what was checked.
 *
 * WordPress's esc_attr(), esc_html() and esc_url() cannot: they let entities through, even after a first escaping, so
 * "&#106;avascript:" would pass as a relative address and run as a script. Never put them around these functions.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * Replaces each sign that a pattern finds. Later filters leave a number of three digits alone, while they turn
 * "&#91;" back into a bracket, and "&amp;#60;" into "&#60;".
 *
 * @param string $signs A pattern that matches one ASCII character.
 * @param string $text  Any text.
 */
function bubble_picker_entities( string $signs, string $text ): string {
	return preg_replace_callback( $signs, fn( $found ) => sprintf( '&#%03d;', ord( $found[0] ) ), $text );
}

/**
 * Escapes an attribute's value. Filters that run after blocks would otherwise expand a shortcode in a label, make
 * paragraphs of its lines, or correct the spelling of "Wordpress".
 *
 * @param string $text Any text.
 */
function bubble_picker_escape( string $text ): string {
	return bubble_picker_entities( '/[&<>"\'\[\]\x00-\x1f]|(?<=pres)s/', $text );
}

/**
 * Escapes text between tags, where WordPress would also curl its quotes, lengthen its dashes and draw its smilies.
 *
 * @param string $text Any text.
 */
function bubble_picker_escape_text( string $text ): string {
	return bubble_picker_entities( '/[^ ,?!%a-zA-Z\d\x80-\xff]|(?<=\d)x|(?<=pres)s/', $text );
}

/**
 * Prints text between tags.
 *
 * @param string $text Any text.
 */
function bubble_picker_echo( string $text ): void {
	echo bubble_picker_escape_text( $text ); // phpcs:ignore WordPress.Security.EscapeOutput
}

/**
 * An attribute with a space before it, or nothing at all for an empty value.
 *
 * @param string $name  Its name.
 * @param string $value Any text.
 */
function bubble_picker_attribute( string $name, string $value ): string {
	return '' === trim( $value ) ? '' : sprintf( ' %s="%s"', $name, bubble_picker_escape( trim( $value ) ) );
}
