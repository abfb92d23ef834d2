<?php
/**
 * Lets a filter find posts by any term. For a slug such as "новости" or "2024", WordPress writes the term's number
 * into the post's class, which no picker knows.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * Adds a class with the slug itself for each such term.
 *
 * @param mixed $classes A post's.
 * @param mixed $given   Those that the theme gave.
 * @param mixed $id      The post's.
 */
function bubble_picker_add_term_classes( $classes, $given = null, $id = null ): array {
	$classes = (array) $classes;
	foreach ( array_filter( get_post_taxonomies( $id ), 'is_taxonomy_viewable' ) as $taxonomy ) {
		foreach ( array_filter( (array) get_the_terms( $id, $taxonomy ), fn( $term ) => $term instanceof WP_Term ) as $term ) {
			$slug = wp_check_invalid_utf8( preg_replace( '/[^\w\x80-\xff-]/', '', rawurldecode( $term->slug ) ) );
			if ( is_numeric( $slug ) || sanitize_html_class( $slug ) !== $slug ) {
				$classes[] = ( 'post_tag' === $taxonomy ? 'tag' : sanitize_html_class( $taxonomy ) ) . "-$slug";
			}
		}
	}
	return $classes;
}
add_filter( 'post_class', 'bubble_picker_add_term_classes', 10, 3 );
