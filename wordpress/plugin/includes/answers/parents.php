<?php
/**
 * The count of a parent that only opens: the voters who chose anything under it. The sum of its children would count
 * one voter several times, and a stored total would go wrong when an item moves to another parent.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * Adds the answers that have come since the last count.
 *
 * @param Bubble_Picker_Poll $poll  The poll.
 * @param array[]            $above For each item, the parents to count it for.
 * @param array              $tally Has `last`, an answer's id, and `voters` and `counts` up to that. Empty at first.
 */
function bubble_picker_count_parents( Bubble_Picker_Poll $poll, array $above, array $tally = array() ): array {
	$tally += array(
		'last'   => 0,
		'voters' => 0,
		'counts' => array_fill_keys( array_merge( ...array_values( $above ) ), 0 ),
	);
	foreach ( bubble_picker_each_answer( $poll, $tally['last'] ) as $answer ) {
		foreach ( array_unique( array_merge( ...array_map( fn( $id ) => $above[ $id ] ?? array(), $answer['choices'] ) ) ) as $parent ) {
			++$tally['counts'][ $parent ];
		}
		++$tally['voters'];
		$tally['last'] = $answer['id'];
	}
	return $tally;
}

/**
 * The count of each such parent, by its id.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_parent_counts( Bubble_Picker_Poll $poll ): array {
	$above = array();
	foreach ( $poll->items as $item ) {
		for ( $parent = $item->parent; $parent; $parent = $parent->parent ) {
			if ( ! $parent->is_choice ) {
				$above[ $item->id ][] = $parent->id;
			}
		}
	}
	if ( ! $above ) {
		return array();
	}
	$name  = 'bubble_picker_parents_' . md5( wp_json_encode( array( $poll->post->ID, $poll->key, $above ) ) );
	$kept  = (array) json_decode( (string) get_transient( $name ), true );
	$tally = bubble_picker_count_parents( $poll, $above, $kept );
	// Some of the answers that were counted have been deleted.
	if ( $tally['voters'] > bubble_picker_voters( $poll ) ) {
		$tally = bubble_picker_count_parents( $poll, $above );
	}
	if ( $tally !== $kept ) {
		set_transient( $name, wp_json_encode( $tally ), WEEK_IN_SECONDS );
	}
	return $tally['counts'];
}
