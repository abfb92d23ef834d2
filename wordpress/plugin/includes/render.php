<?php
/**
 * The block as a visitor gets it, for each way that its answer may take.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * Renders the block.
 *
 * @param array $attributes The block's attributes.
 */
function bubble_picker_render( array $attributes ): string {
	if ( bubble_picker_is_listing_fields() ) {
		return '';
	}
	$attributes['paint'] = bubble_picker_saved_paint( $attributes );

	$html = $attributes['ref'] ? bubble_picker_render_kept( $attributes ) : bubble_picker_render_route( $attributes );
	return $html ? sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), $html ) : '';
}

/**
 * A picker from the admin menu. A field or a name that is given here takes the place of the picker's own route.
 *
 * @param array $given The attributes of the block that chose it.
 */
function bubble_picker_render_kept( array $given ): string {
	$post = $given['ref'] > 0 ? get_post( $given['ref'] ) : null;
	if ( ! $post || 'bubble_picker' !== $post->post_type ) {
		return bubble_picker_note( __( 'No picker has this id. Copy its shortcode again from Bubble Picker, All Pickers.', 'bubble-picker' ) );
	}
	$is_private = 'private' === $post->post_status && current_user_can( 'read_post', $post->ID );
	$kept       = bubble_picker_blocks_in( $post )[0] ?? null;
	if ( ! $kept || ( 'publish' !== $post->post_status && ! $is_private ) || post_password_required( $post ) ) {
		return bubble_picker_note( __( 'This picker shows once it is published, with no password. Open it under Bubble Picker, All Pickers.', 'bubble-picker' ) );
	}
	$kept['show']  = $given['show'];
	$kept['paint'] = bubble_picker_saved_paint( $kept );
	if ( '' !== trim( $given['for'] . $given['name'] ) ) {
		$kept = array( 'answers' => '' ) + wp_array_slice_assoc( $given, array( 'for', 'name' ) ) + $kept;
		// Its button would thank the visitor while the form stays unsent.
		$kept['config'] = bubble_picker_without_button( $kept['config'] );
	}
	return bubble_picker_render_route( $kept, $post );
}

/**
 * A config's text, less its button.
 *
 * @param string $text JSON text.
 */
function bubble_picker_without_button( string $text ): string {
	$config = bubble_picker_read_config( $text );
	if ( ! isset( $config->action ) ) {
		return $text;
	}
	unset( $config->action );
	return bubble_picker_write_config( $config );
}

/**
 * A picker with its own config.
 *
 * @param array        $attributes The block's attributes.
 * @param WP_Post|null $post       The post that holds the block, if that is known.
 */
function bubble_picker_render_route( array $attributes, ?WP_Post $post = null ): string {
	$text  = trim( $attributes['config'] );
	$field = trim( $attributes['for'] );
	$name  = trim( $attributes['name'] );
	if ( '' === $text && '' === $field ) {
		return '';
	}
	if ( 'site' === $attributes['answers'] && '' === $field ) {
		$poll = $post ? new Bubble_Picker_Poll( $post, $attributes['poll'] ) : Bubble_Picker_Poll::of_block( $attributes );
		return bubble_picker_render_poll( $poll, 'results' === $attributes['show'], $attributes['paint'] );
	}
	if ( 'results' === $attributes['show'] ) {
		return bubble_picker_note( __( 'This picker has no results to show, because it does not keep its answers on this site.', 'bubble-picker' ) );
	}

	$config = bubble_picker_read_config( $text );
	$notes  = '';
	if ( bubble_picker_has_stand_in( $config ) ) {
		$text  = bubble_picker_without_button( $text );
		$notes = bubble_picker_note( __( 'The button is left out, because it still has the template’s stand-in address. In the block’s settings, choose where the answer goes.', 'bubble-picker' ) );
	}
	if ( '' !== $field ) {
		return bubble_picker_render_field( $text, $field ) . $notes;
	}
	if ( '' !== $name && empty( $config->action->url ) ) {
		$notes .= bubble_picker_note( __( 'There is no form around this picker, so its answers go nowhere. Move it into a form, or choose another way in its settings.', 'bubble-picker' ), 'form' );
	}
	return bubble_picker_element(
		array(
			'config' => $text,
			'name'   => $name,
		),
		$attributes['paint']
	) . bubble_picker_fault_note() . $notes;
}

/**
 * A picker that takes over a field.
 *
 * @param string $text  The config's text. It may be empty.
 * @param string $field What was typed in the block's settings.
 */
function bubble_picker_render_field( string $text, string $field ): string {
	$selector = bubble_picker_field_selector( $field );
	if ( '' === $selector ) {
		return bubble_picker_note( __( 'That field cannot be used. In the block’s settings, give the field’s name or id.', 'bubble-picker' ) );
	}
	if ( bubble_picker_would_write_trusted_html( $text ) ) {
		return bubble_picker_note( __( 'Visitors see a picker here. You get the plain field, because a choice could hold HTML and WordPress does not filter what your account posts.', 'bubble-picker' ) );
	}
	$attributes = array(
		'config'      => $text,
		'for'         => $selector,
		// A block cannot stand inside a form plugin's form, so the picker moves to its field.
		'data-beside' => 'true',
	);
	/* translators: %s: the name of a form's field. */
	$missing = sprintf( __( 'The picker could not take over the field “%s”, so visitors get the page without it.', 'bubble-picker' ), $field );
	return bubble_picker_element( $attributes ) . bubble_picker_note( $missing, 'error' );
}

/**
 * A picker whose answers are kept on this site.
 *
 * @param Bubble_Picker_Poll|null $poll     Null if no post holds the block.
 * @param bool                    $is_board Whether to show the results alone.
 * @param array                   $paint    From bubble_picker_saved_paint().
 */
function bubble_picker_render_poll( ?Bubble_Picker_Poll $poll, bool $is_board, array $paint ): string {
	if ( ! $poll ) {
		return bubble_picker_note( __( 'Answers cannot be kept for a block in this place. Make the picker under Bubble Picker, Add Picker, and choose it in this block.', 'bubble-picker' ) );
	}
	if ( ! $poll->config ) {
		return bubble_picker_note( __( 'This picker’s config has a fault. Edit the picker to see the reason.', 'bubble-picker' ) );
	}
	$board = fn() => bubble_picker_element( array( 'config' => bubble_picker_write_config( $poll->board_config() ) ), $paint )
		. sprintf( '<noscript><p style="text-align:center"><a href="%s">%s</a></p></noscript>', esc_url( $poll->url() ), esc_html__( 'See the results', 'bubble-picker' ) );
	if ( $is_board ) {
		return $poll->has_results() ? $board() : bubble_picker_note( __( 'These results are not public. In the picker’s settings, switch on “Show voters the results”.', 'bubble-picker' ) );
	}
	if ( $poll->is_closed() ) {
		$above = $poll->has_results() ? $board() : '<p dir="auto" style="text-align:center"><strong>' . bubble_picker_escape_text( $poll->question() ) . '</strong></p>';
		return $above . '<p dir="auto" style="text-align:center">' . bubble_picker_escape_text( bubble_picker_closed_text( $poll ) ) . '</p>';
	}
	$note       = $poll->is_published() ? '' : bubble_picker_note( __( 'Answers are taken once this is published.', 'bubble-picker' ) );
	$attributes = array(
		'config'       => bubble_picker_write_config( $poll->voting_config() ),
		// For wordpress/page/stale-poll.ts.
		'data-current' => add_query_arg( 'current', '1', $poll->url() ),
	);
	return bubble_picker_element( $attributes, $paint ) . bubble_picker_fault_note() . $note;
}
