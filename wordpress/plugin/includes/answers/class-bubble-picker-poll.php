<?php
/**
 * A picker whose answers are kept on this site.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * A poll is known by the post that holds its block, and by the block's `poll` attribute, which tells apart the polls
 * of one post. It outlives its block, so that the answers can still be read.
 */
final class Bubble_Picker_Poll {
	/** One value for each closed poll. */
	const CLOSED = '_bubble_picker_closed';
	/** With a poll's key, how often it has started again. */
	const ROUND = '_bubble_picker_round:';

	/**
	 * The post that holds the block.
	 *
	 * @var WP_Post
	 */
	public WP_Post $post;

	/**
	 * The block's `poll` attribute.
	 *
	 * @var string
	 */
	public string $key;

	/**
	 * Null if the post no longer has this poll.
	 *
	 * @var object|null
	 */
	public ?object $config;

	/**
	 * The config's items at every depth, by id.
	 *
	 * @var object[]
	 */
	public array $items = array();

	/**
	 * Reads the poll from the post as it is saved now.
	 *
	 * @param WP_Post $post The post that holds it.
	 * @param string  $key  Its `poll` attribute.
	 */
	public function __construct( WP_Post $post, string $key ) {
		$this->post   = $post;
		$this->key    = self::clean_key( $key );
		$this->config = bubble_picker_read_config( self::configs_in( $post )[ $this->key ] ?? '' );
		if ( $this->config ) {
			// The site takes only the items that it knows, so visitors must be offered no others.
			unset( $this->config->source );
		}
		foreach ( bubble_picker_walk( bubble_picker_items( $this->config, $this->config->items ?? null ) ) as $item ) {
			$this->items[ $item->id ] = $item;
		}
	}

	/**
	 * The poll that the request's address names, in a parameter for the post and in `poll`.
	 *
	 * @param string $parameter The one for the post's id.
	 * @return self|null
	 */
	public static function requested( string $parameter ): ?self {
		// phpcs:disable WordPress.Security -- These only name a poll, and are reduced to a number and a key.
		$id = is_string( $_GET[ $parameter ] ?? null ) ? absint( $_GET[ $parameter ] ) : 0;
		return $id ? self::stored( $id, bubble_picker_text( $_GET['poll'] ?? '' ) ) : null;
		// phpcs:enable
	}

	/**
	 * The poll that answers are stored under. Its post may have been deleted while the plugin was off.
	 *
	 * @param int    $id  The post's.
	 * @param string $key The poll's.
	 */
	public static function stored( int $id, string $key ): self {
		$gone = array(
			'ID'          => $id,
			'post_status' => 'deleted',
			/* translators: %d: a post's id. */
			'post_title'  => sprintf( __( 'Deleted picker or post #%d', 'bubble-picker' ), $id ),
			'filter'      => 'raw',
		);
		return new self( get_post( $id ) ?? new WP_Post( (object) $gone ), $key );
	}

	/**
	 * The poll of a block that is being rendered.
	 *
	 * @param array $attributes The block's.
	 * @return self|null Null if no post holds the block, as in a widget area or a theme's file.
	 */
	public static function of_block( array $attributes ): ?self {
		$key = self::clean_key( $attributes['poll'] );
		foreach ( Bubble_Picker_Holders::candidates( md5( $key . $attributes['config'] ) ) as $post ) {
			if ( $post && ( self::configs_in( $post )[ $key ] ?? null ) === $attributes['config'] ) {
				return new self( $post, $key );
			}
		}
		return null;
	}

	/**
	 * The config's text of each poll in a post, by key.
	 *
	 * @param WP_Post $post Any post.
	 * @return string[]
	 */
	public static function configs_in( WP_Post $post ): array {
		$configs = array();
		foreach ( bubble_picker_blocks_in( $post ) as $block ) {
			if ( 'site' === $block['answers'] && ! $block['ref'] && '' === trim( $block['for'] ) ) {
				$configs += array( self::clean_key( $block['poll'] ) => $block['config'] );
			}
		}
		return $configs;
	}

	/**
	 * A key as the table holds it.
	 *
	 * @param mixed $key From an attribute or an address.
	 */
	private static function clean_key( $key ): string {
		return (string) substr( sanitize_key( bubble_picker_text( $key ) ), 0, 32 );
	}

	/** Whether the person who asks could see this picker on the site. */
	public function is_published(): bool {
		$status  = get_post_status( $this->post );
		$is_seen = 'publish' === $status || ( 'private' === $status && current_user_can( 'read_post', $this->post->ID ) );
		return $this->config && $is_seen && ! post_password_required( $this->post );
	}

	/** Whether the person who asks may see and delete the answers. */
	public function is_mine(): bool {
		return 'deleted' === $this->post->post_status ? current_user_can( 'manage_options' ) : current_user_can( 'edit_post', $this->post->ID );
	}

	/** Whether visitors may see the counts. */
	public function has_results(): bool {
		return is_object( $this->config->results ?? null );
	}

	/** Whether a choice can be loved as well as liked. */
	public function has_levels(): bool {
		return 2 === ( $this->config->selection->levels ?? 1 );
	}

	/** Whether its owner has stopped it from taking answers. */
	public function is_closed(): bool {
		return in_array( "poll:$this->key", get_post_meta( $this->post->ID, self::CLOSED ), true );
	}

	/**
	 * Closes it, or opens it again.
	 *
	 * @param bool $closed Which.
	 */
	public function set_closed( bool $closed ): void {
		// With the prefix, because WordPress takes an empty value to mean every value.
		delete_post_meta( $this->post->ID, self::CLOSED, "poll:$this->key" );
		if ( $closed ) {
			add_post_meta( $this->post->ID, self::CLOSED, "poll:$this->key" );
		}
		clean_post_cache( $this->post );
		bubble_picker_purge_pages();
	}

	/** Changes the address that votes go to, so that browsers which remember their vote may vote again. */
	public function start_round(): void {
		if ( $this->config ) {
			update_post_meta( $this->post->ID, self::ROUND . $this->key, $this->round() + 1 );
			bubble_picker_purge_pages();
		}
	}

	/** How often it has started again. */
	private function round(): int {
		return (int) get_post_meta( $this->post->ID, self::ROUND . $this->key, true );
	}

	/** The picker's question, or else the post's title. */
	public function question(): string {
		$question = bubble_picker_text( $this->config->label ?? '' );
		return '' !== $question ? $question : bubble_picker_title( $this->post );
	}

	/**
	 * An item's label. An item that the picker no longer has goes by its id.
	 *
	 * @param string $id The item's.
	 */
	public function label_of( string $id ): string {
		return $this->items[ $id ]->label ?? $id;
	}

	/** Where answers are posted and counts are fetched. It has no host, so it works under each of the site's names. */
	public function url(): string {
		$query = array_filter(
			array(
				'bubble-picker-answers' => (string) $this->post->ID,
				'poll'                  => $this->key,
			),
			'strlen'
		);
		return add_query_arg( $query, wp_make_link_relative( home_url( '/' ) ) );
	}

	/** The screen that shows its answers. */
	public function admin_url(): string {
		return add_query_arg( array( 'picker' => $this->post->ID ) + ( '' === $this->key ? array() : array( 'poll' => $this->key ) ), bubble_picker_answers_url() );
	}

	/** The config that visitors get: the owner's, with a button that posts to this site. */
	public function voting_config(): object {
		$config = clone $this->config;
		$words  = array_intersect_key( (array) ( $config->action ?? array() ), array_flip( array( 'label', 'done', 'once' ) ) );

		$config->action         = (object) ( $words + array(
			'url'    => $this->round() ? add_query_arg( 'round', $this->round(), $this->url() ) : $this->url(),
			'method' => 'post',
			'name'   => 'choices[]',
		) );
		$config->selection      = (object) (array) ( $config->selection ?? array() );
		$config->selection->min = max( 1, (int) ( $config->selection->min ?? 0 ) );
		if ( isset( $config->results->url ) ) {
			$config->results = (object) ( array( 'url' => $this->url() ) + (array) $config->results );
		} elseif ( $this->has_results() && ! empty( $words['once'] ) ) {
			// A voter who comes back has no reply to take the counts from.
			$config->results = (object) ( array( 'url' => $this->url() ) + (array) $config->results + array( 'refresh' => MINUTE_IN_SECONDS ) );
		}
		return $config;
	}

	/** The config of a board, which shows the counts and takes no choice. */
	public function board_config(): object {
		$config = clone $this->config;
		unset( $config->action, $config->selection, $config->interaction, $config->filter );
		$config->results = (object) ( array( 'url' => $this->url() ) + (array) ( $config->results ?? array() ) );
		if ( isset( $this->config->selection->parents ) ) {
			$config->selection = (object) array( 'parents' => $this->config->selection->parents );
		}
		return $config;
	}
}

/** The screen that lists the polls. */
function bubble_picker_answers_url(): string {
	return admin_url( 'edit.php?post_type=bubble_picker&page=bubble-picker-answers' );
}
