<?php
// No request leaves the site, not even one to itself, which PHP's one-at-a-time server could not answer.
add_filter( 'pre_http_request', fn() => new WP_Error( 'blocked', 'The test site makes no requests.' ) );
add_filter(
	'pre_wp_mail',
	fn( $sent, $mail ) => (bool) file_put_contents( ABSPATH . '../mail.jsonl', json_encode( $mail ) . "\n", FILE_APPEND ),
	10,
	2
);

// A form as a form plugin's shortcode gives one: out of an Author's reach, and with no place for a block inside.
add_shortcode(
	'test-form',
	function ( $attributes ) {
		$boxes = '';
		foreach ( array( 'News', 'Offers', 'Events' ) as $topic ) {
			$boxes .= "<span><input type='checkbox' name='topics[]' value='$topic'><span>$topic</span></span>";
		}
		$action = esc_url( $attributes['to'] );
		return "<form method='post' action='$action'><div>$boxes</div><input type='hidden' name='extra'><button>Subscribe</button></form>";
	}
);
add_shortcode( 'test-markup', fn() => '"><b id="expanded">' );

// The address chooses the classic theme, so that no test changes the site for the next.
if ( isset( $_GET['classic'] ) ) {
	add_filter( 'template', fn() => 'classic' );
	add_filter( 'stylesheet', fn() => 'classic' );
}
add_action( 'widgets_init', fn() => register_sidebar( array( 'id' => 'side', 'name' => 'Side' ) ) );

// As a theme's own elements are shown: the blocks of some post, with no word to WordPress of which.
if ( isset( $_GET['element'] ) ) {
	add_action( 'wp_footer', fn() => print( do_blocks( get_post( (int) $_GET['element'] )->post_content ) ), 1 );
}

// As a language plugin does, this hides posts that have no language from a query for several types.
if ( isset( $_GET['one-language'] ) ) {
	add_filter( 'the_posts', fn( $posts, $query ) => count( (array) $query->get( 'post_type' ) ) > 1 ? array() : $posts, 10, 2 );
	add_action( 'pre_get_posts', fn( $query ) => $query->set( 'suppress_filters', false ) );
}

if ( isset( $_GET['locale'] ) ) {
	add_filter( 'locale', fn() => $_GET['locale'] );
}

add_action( 'bubble_picker_changed', fn() => update_option( 'test_purges', 1 + (int) get_option( 'test_purges' ) ) );
