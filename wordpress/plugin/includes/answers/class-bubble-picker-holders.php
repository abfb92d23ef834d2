<?php
/**
 * Which post a poll's block came from.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * WordPress does not tell a block where it is stored, and anyone can copy a block, so its text proves nothing. This
 * follows what is being rendered: a block belongs to the innermost post, pattern, template part or template.
 */
final class Bubble_Picker_Holders {
	/** Post meta, with one value for each poll in a post. */
	const INDEX = '_bubble_picker_poll';

	/**
	 * The posts that are being rendered, the innermost last. A theme's file has null.
	 *
	 * @var array
	 */
	private static array $open = array();

	/**
	 * The ids of the saved templates that WordPress has looked up, by a hash of their content.
	 *
	 * @var int[]
	 */
	private static array $templates = array();

	/** Starts to follow the rendering. */
	public static function watch(): void {
		add_filter( 'the_content', array( self::class, 'enter_content' ), PHP_INT_MIN );
		add_filter( 'the_content', array( self::class, 'leave' ), PHP_INT_MAX );
		add_filter( 'register_block_type_args', array( self::class, 'watch_block' ), 10, 2 );
		add_action( 'render_block_core_template_part_post', array( self::class, 'name_part' ), 10, 3 );
		add_filter( 'get_block_templates', array( self::class, 'note_templates' ), PHP_INT_MAX );
		add_action( 'save_post', array( self::class, 'index' ) );
	}

	/**
	 * The current post's content begins.
	 *
	 * @param mixed $content Passed through.
	 * @return mixed
	 */
	public static function enter_content( $content ) {
		self::$open[] = get_post();
		return $content;
	}

	/**
	 * The innermost post ends.
	 *
	 * @param mixed $content Passed through.
	 * @return mixed
	 */
	public static function leave( $content ) {
		array_pop( self::$open );
		return $content;
	}

	/**
	 * Follows the two blocks that show another post.
	 *
	 * @param array  $settings A block type's.
	 * @param string $name     Its name.
	 */
	public static function watch_block( array $settings, string $name ): array {
		if ( in_array( $name, array( 'core/block', 'core/template-part' ), true ) && isset( $settings['render_callback'] ) ) {
			$render                      = $settings['render_callback'];
			$settings['render_callback'] = function ( $attributes, ...$rest ) use ( $render, $name ) {
				self::$open[] = 'core/block' === $name && ! empty( $attributes['ref'] ) ? get_post( $attributes['ref'] ) : null;
				return self::leave( $render( $attributes, ...$rest ) );
			};
		}
		return $settings;
	}

	/**
	 * The template part that has begun turns out to be saved in a post.
	 *
	 * @param string  $id         The part's.
	 * @param array   $attributes Its block's.
	 * @param WP_Post $post       The post.
	 */
	public static function name_part( string $id, array $attributes, WP_Post $post ): void {
		array_splice( self::$open, -1, 1, array( $post ) );
	}

	/**
	 * Notes the templates among which WordPress chooses. Of its choice, it keeps only the content.
	 *
	 * @param mixed $templates Passed through.
	 * @return mixed
	 */
	public static function note_templates( $templates ) {
		foreach ( (array) $templates as $template ) {
			if ( ! empty( $template->wp_id ) && 'wp_template' === $template->type ) {
				self::$templates[ md5( $template->content ) ] = $template->wp_id;
			}
		}
		return $templates;
	}

	/**
	 * Notes which polls a post holds. A value that stays keeps its row, which says who had that poll first.
	 *
	 * @param int $id The post's.
	 */
	public static function index( int $id ): void {
		$post = get_post( $id );
		if ( ! $post || 'revision' === $post->post_type ) {
			return;
		}
		$configs = Bubble_Picker_Poll::configs_in( $post );
		$now     = array_map( fn( $key, $config ) => md5( $key . $config ), array_keys( $configs ), $configs );
		$before  = get_post_meta( $id, self::INDEX );
		array_map( fn( $hash ) => delete_post_meta( $id, self::INDEX, $hash ), array_diff( $before, $now ) );
		array_map( fn( $hash ) => add_post_meta( $id, self::INDEX, $hash ), array_diff( $now, $before ) );
	}

	/**
	 * The posts that the block which is being rendered may be stored in, the likeliest first.
	 *
	 * @param string $hash Of its key and its config.
	 * @return Generator<WP_Post|null>
	 */
	public static function candidates( string $hash ): Generator {
		global $wpdb, $_wp_current_template_content;
		$template = self::$templates[ md5( (string) $_wp_current_template_content ) ] ?? 0;
		yield self::$open ? end( self::$open ) : ( $template ? get_post( $template ) : null );

		// A theme or a plugin shows some post in a way of its own. Not get_posts(), which language plugins filter.
		$ids = $wpdb->get_col( $wpdb->prepare( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND meta_value = %s ORDER BY meta_id", self::INDEX, $hash ) ); // phpcs:ignore WordPress.DB
		foreach ( array_filter( array_map( 'get_post', $ids ) ) as $post ) {
			// Only a post by someone who may edit what others wrote, so that a copy takes nothing from them.
			if ( 'publish' === $post->post_status && user_can( $post->post_author, 'edit_others_posts' ) ) {
				yield $post;
			}
		}
	}
}
Bubble_Picker_Holders::watch();
