<?php
/**
 * The plugin's place in the admin: its screens, and the columns of its list of pickers.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** Adds Answers and Settings under the pickers' menu. */
function bubble_picker_add_screens(): void {
	$menu    = 'edit.php?post_type=bubble_picker';
	$answers = __( 'Answers', 'bubble-picker' );
	$hook    = add_submenu_page( $menu, $answers, $answers, 'edit_posts', 'bubble-picker-answers', 'bubble_picker_answers_screen' );
	add_action( "load-$hook", 'bubble_picker_handle_action' );
	add_submenu_page( $menu, __( 'Bubble Picker Settings', 'bubble-picker' ), __( 'Settings', 'bubble-picker' ), 'manage_options', 'bubble-picker-settings', 'bubble_picker_settings_screen' );
}
add_action( 'admin_menu', 'bubble_picker_add_screens' );

/** Loads the styles on the plugin's screens alone. */
function bubble_picker_add_admin_style(): void {
	$screen = get_current_screen();
	if ( $screen && 'bubble_picker' === $screen->post_type && 'post' !== $screen->base ) {
		wp_enqueue_style( 'bubble-picker-admin' );
		// It would turn the emoji in a visitor's words into pictures from another site.
		remove_action( 'admin_print_scripts', 'print_emoji_detection_script' );
	}
}
add_action( 'admin_enqueue_scripts', 'bubble_picker_add_admin_style' );

/** Shows the poll that the address names, or else the list of them. bubble_picker_handle_action() has checked access. */
function bubble_picker_answers_screen(): void {
	$poll = Bubble_Picker_Poll::requested( 'picker' );
	echo '<div class="wrap bubble-picker-admin">';
	if ( ! $poll ) {
		bubble_picker_poll_list();
	} elseif ( isset( $_GET['board'] ) && $poll->config ) { // phpcs:ignore WordPress.Security.NonceVerification
		bubble_picker_live_board( $poll );
	} else {
		bubble_picker_poll_screen( $poll );
	}
	echo '</div>';
}

/**
 * Puts each picker's shortcode and answers after its title.
 *
 * @param string[] $columns Their headings, by name.
 * @return string[]
 */
function bubble_picker_add_columns( array $columns ): array {
	$ours = array(
		'bubble-picker-shortcode' => __( 'Shortcode', 'bubble-picker' ),
		'bubble-picker-answers'   => __( 'Answers', 'bubble-picker' ),
	);
	return array_slice( $columns, 0, 2 ) + $ours + $columns;
}
add_filter( 'manage_bubble_picker_posts_columns', 'bubble_picker_add_columns' );

/**
 * Fills those columns.
 *
 * @param string $column The column's name.
 * @param int    $id     The picker's.
 */
function bubble_picker_fill_column( string $column, int $id ): void {
	if ( 'bubble-picker-shortcode' === $column ) {
		printf( '<code class="bubble-picker-shortcode">[bubble_picker id="%d"]</code>', (int) $id );
	} elseif ( 'bubble-picker-answers' === $column ) {
		$poll = new Bubble_Picker_Poll( get_post( $id ), bubble_picker_blocks_in( get_post( $id ) )[0]['poll'] ?? '' );
		if ( $poll->is_mine() && ( $poll->config || bubble_picker_voters( $poll ) ) ) {
			printf( '<a href="%s">%s</a> ', esc_url( $poll->admin_url() ), esc_html( bubble_picker_count_text( bubble_picker_voters( $poll ) ) ) );
			bubble_picker_state_badge( $poll );
		} else {
			echo '<span aria-hidden="true">—</span>';
		}
	}
}
add_action( 'manage_bubble_picker_posts_custom_column', 'bubble_picker_fill_column', 10, 2 );

add_filter(
	'plugin_action_links_' . plugin_basename( BUBBLE_PICKER_FILE ),
	fn( $links ) => array( 'add' => sprintf( '<a href="%s">%s</a>', esc_url( admin_url( 'post-new.php?post_type=bubble_picker' ) ), esc_html__( 'Add Picker', 'bubble-picker' ) ) ) + $links
);
