<?php
/**
 * WordPress's privacy tools. An answer names nobody, unless a visitor typed their address as their own words.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** Suggests a text for the site's privacy policy. */
function bubble_picker_suggest_policy(): void {
	$paragraphs = array(
		__( 'When you answer a poll on this site, we store your choices, any words that you add, and the time. We do not store your name, your account or your IP address with the answer, and the poll sets no cookie. We keep answers until we delete them.', 'bubble-picker' ),
		__( 'A poll may show how often each choice was picked. Words that you add are seen only by the people who edit that poll.', 'bubble-picker' ),
		__( 'To hold back floods of answers, we count them for ten minutes at a time under a short number that is derived from your IP address. Many addresses share each number, and it is not stored with your answer.', 'bubble-picker' ),
		__( 'A picker may remember your choice, or that you have voted, in your own browser. It may also send your choice to a form service.', 'bubble-picker' ),
	);
	wp_add_privacy_policy_content( 'Bubble Picker', wpautop( esc_html( implode( "\n\n", $paragraphs ) ) ) );
}
add_action( 'admin_init', 'bubble_picker_suggest_policy' );

/**
 * The answers whose own words hold an email address.
 *
 * @param string $email The address.
 * @return array[]
 */
function bubble_picker_answers_naming( string $email ): array {
	global $wpdb;
	$like    = '%' . $wpdb->esc_like( strtolower( trim( wp_json_encode( $email ), '"' ) ) ) . '%';
	$pattern = '/(?<![\w.+-])' . preg_quote( $email, '/' ) . '(?!\.?[\w-])/i';
	return array_values(
		array_filter(
			bubble_picker_select_answers( $wpdb->prepare( 'LOWER(answer) LIKE %s', $like ) ),
			fn( $answer ) => preg_grep( $pattern, $answer['own'] )
		)
	);
}

/**
 * For Tools, Export Personal Data.
 *
 * @param string $email Whose.
 */
function bubble_picker_export_personal_data( string $email ): array {
	$data = array();
	foreach ( bubble_picker_answers_naming( $email ) as $answer ) {
		$poll   = Bubble_Picker_Poll::stored( $answer['post_id'], $answer['poll'] );
		$facts  = array(
			__( 'Question', 'bubble-picker' )  => $poll->question(),
			__( 'Time', 'bubble-picker' )      => wp_date( 'Y-m-d H:i:s', $answer['time'] ),
			__( 'Choices', 'bubble-picker' )   => bubble_picker_list( array_map( array( $poll, 'label_of' ), $answer['choices'] ) ),
			__( 'Own words', 'bubble-picker' ) => bubble_picker_list( $answer['own'] ),
		);
		$data[] = array(
			'group_id'    => 'bubble-picker',
			'group_label' => __( 'Answers to polls', 'bubble-picker' ),
			'item_id'     => "bubble-picker-{$answer['id']}",
			'data'        => array_map( fn( $name, $value ) => array_combine( array( 'name', 'value' ), array( $name, bubble_picker_escape( $value ) ) ), array_keys( $facts ), $facts ),
		);
	}
	return array(
		'data' => $data,
		'done' => true,
	);
}

/**
 * For Tools, Erase Personal Data.
 *
 * @param string $email Whose.
 */
function bubble_picker_erase_personal_data( string $email ): array {
	$outcomes = array_map(
		fn( $answer ) => bubble_picker_delete_answers( Bubble_Picker_Poll::stored( $answer['post_id'], $answer['poll'] ), array( $answer['id'] ) ),
		bubble_picker_answers_naming( $email )
	);
	return array(
		'items_removed'  => in_array( true, $outcomes, true ),
		'items_retained' => in_array( false, $outcomes, true ),
		'messages'       => array(),
		'done'           => true,
	);
}

add_filter(
	'wp_privacy_personal_data_exporters',
	fn( $exporters ) => $exporters + array(
		'bubble-picker' => array(
			'exporter_friendly_name' => 'Bubble Picker',
			'callback'               => 'bubble_picker_export_personal_data',
		),
	)
);
add_filter(
	'wp_privacy_personal_data_erasers',
	fn( $erasers ) => $erasers + array(
		'bubble-picker' => array(
			'eraser_friendly_name' => 'Bubble Picker',
			'callback'             => 'bubble_picker_erase_personal_data',
		),
	)
);
