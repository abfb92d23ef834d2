<?php
/**
 * Pickers of their own: posts that hold one block each, shown by a shortcode or chosen in a block.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

define( 'BUBBLE_PICKER_BLOCK', 'bubble-picker/picker' );
define( 'BUBBLE_PICKER_ICON', '<svg xmlns="http://www.w3.org/2000/svg" viewBox="2 2 20 20" fill="#a7aaad"><circle cx="9" cy="9.5" r="6"/><circle cx="17.25" cy="15.5" r="3.5"/><circle cx="18.25" cy="8" r="2.25"/><circle cx="10.75" cy="18.75" r="2.25"/></svg>' );

/** Registers the post type and the shortcode. */
function bubble_picker_register_pickers(): void {
	register_post_type(
		'bubble_picker',
		array(
			'labels'                => array(
				'name'               => __( 'Pickers', 'bubble-picker' ),
				'singular_name'      => __( 'Picker', 'bubble-picker' ),
				'menu_name'          => __( 'Bubble Picker', 'bubble-picker' ),
				'all_items'          => __( 'All Pickers', 'bubble-picker' ),
				'add_new'            => __( 'Add Picker', 'bubble-picker' ),
				'add_new_item'       => __( 'Add Picker', 'bubble-picker' ),
				'edit_item'          => __( 'Edit Picker', 'bubble-picker' ),
				'view_items'         => __( 'View Pickers', 'bubble-picker' ),
				'search_items'       => __( 'Search Pickers', 'bubble-picker' ),
				'not_found'          => __( 'No pickers found. Press Add Picker to make a poll, a filter or a field for a form.', 'bubble-picker' ),
				'not_found_in_trash' => __( 'No pickers found in Trash.', 'bubble-picker' ),
				'item_published'     => __( 'Picker published. Its shortcode now shows it on any page.', 'bubble-picker' ),
				'item_updated'       => __( 'Picker updated.', 'bubble-picker' ),
			),
			'show_ui'               => true,
			'menu_position'         => 26,
			'menu_icon'             => 'data:image/svg+xml;base64,' . base64_encode( BUBBLE_PICKER_ICON ), // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions
			'supports'              => array( 'title', 'editor', 'author', 'revisions' ),
			'rewrite'               => false,
			'query_var'             => false,
			'delete_with_user'      => false,
			'template'              => array( array( BUBBLE_PICKER_BLOCK ) ),
			'template_lock'         => 'all',
			// As with synced patterns, only those who write posts can list them: one may be meant for a private page.
			'show_in_rest'          => true,
			'rest_controller_class' => 'WP_REST_Blocks_Controller',
			'map_meta_cap'          => true,
			'capabilities'          => array( 'read' => 'edit_posts' ),
		)
	);
	add_shortcode( 'bubble_picker', 'bubble_picker_shortcode' );
}
add_action( 'init', 'bubble_picker_register_pickers' );

// Sites made with a page builder often switch the block editor off, and a picker can be edited in no other.
add_filter( 'use_block_editor_for_post_type', fn( $uses, $type ) => $uses || 'bubble_picker' === $type, PHP_INT_MAX, 2 );
add_filter( 'use_block_editor_for_post', fn( $uses, $post ) => $uses || 'bubble_picker' === get_post_type( $post ), PHP_INT_MAX, 2 );
add_filter( 'enter_title_here', fn( $text, $post ) => 'bubble_picker' === $post->post_type ? __( 'Name this picker', 'bubble-picker' ) : $text, 10, 2 );

/**
 * The attributes of each of our blocks in a post, at any depth, with their defaults.
 *
 * @param WP_Post $post Any post.
 * @return array[]
 */
function bubble_picker_blocks_in( WP_Post $post ): array {
	$type = WP_Block_Type_Registry::get_instance()->get_registered( BUBBLE_PICKER_BLOCK );
	$left = $type && has_block( BUBBLE_PICKER_BLOCK, $post->post_content ) ? parse_blocks( $post->post_content ) : array();
	$ours = array();
	while ( $left ) {
		$block = array_shift( $left );
		$left  = array_merge( $block['innerBlocks'], $left );
		if ( BUBBLE_PICKER_BLOCK === $block['blockName'] ) {
			$ours[] = $type->prepare_attributes_for_render( (array) $block['attrs'] );
		}
	}
	return $ours;
}

/**
 * A post's title as plain text.
 *
 * @param WP_Post $post Any post.
 */
function bubble_picker_title( WP_Post $post ): string {
	return '' !== $post->post_title ? html_entity_decode( $post->post_title, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) : __( '(no title)', 'bubble-picker' );
}

/**
 * Renders [bubble_picker id="12"], with `for`, `name` or show="results", as the block that chose that picker.
 *
 * @param array|string $given The shortcode's attributes.
 */
function bubble_picker_shortcode( $given ): string {
	$given = shortcode_atts( array_fill_keys( array( 'id', 'for', 'name', 'show' ), '' ), $given, 'bubble_picker' );
	// A bracket would end the shortcode, so it is written there as &#91; or &#93;.
	$given = array_map( fn( $text ) => html_entity_decode( $text, ENT_QUOTES, 'UTF-8' ), $given );
	$block = array(
		'blockName'    => BUBBLE_PICKER_BLOCK,
		'attrs'        => array(
			'ref'  => absint( $given['id'] ) ? absint( $given['id'] ) : -1,
			'for'  => $given['for'],
			'name' => $given['name'],
			'show' => $given['show'],
		),
		'innerBlocks'  => array(),
		'innerHTML'    => '',
		'innerContent' => array(),
	);
	return render_block( $block );
}

/**
 * A template runs its shortcodes before its blocks, so the Shortcode block would cut our markup into paragraphs.
 * This makes that block's paragraphs again, around each picker.
 *
 * @param mixed $html  What the block has made.
 * @param array $block The block.
 * @return mixed
 */
function bubble_picker_spare_markup( $html, array $block ) {
	$picker = '~(<div [^>]*\bwp-block-bubble-picker-picker\b(?:[^<]++|<(?!/div>))*+</div>)~';
	$parts  = (array) preg_split( $picker, $block['innerHTML'] ?? '', -1, PREG_SPLIT_DELIM_CAPTURE );
	return count( $parts ) > 1 ? implode( '', array_map( fn( $part, $at ) => $at % 2 ? $part : wpautop( $part ), $parts, array_keys( $parts ) ) ) : $html;
}
add_filter( 'render_block_core/shortcode', 'bubble_picker_spare_markup', 1, 2 );
