<?php
/**
 * Holds an answer to the published picker: the server takes what a visitor could have chosen, and nothing else.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** The picker's own limit on an id, and so on a visitor's own words. */
define( 'BUBBLE_PICKER_MOST_CHARACTERS', 200 );
define( 'BUBBLE_PICKER_MOST_OWN_WORDS', 20 );

/**
 * The texts that a form's body holds under a name, with or without brackets. $_POST would keep only the last of a name
 * without brackets, and only the first 1,000 of one with them.
 *
 * @param string $body Form-encoded.
 * @param string $name Without brackets.
 * @return string[]
 */
function bubble_picker_posted( string $body, string $name ): array {
	preg_match_all( '/(?:^|&)' . $name . '(?:(?:\[|%5B)\d*(?:\]|%5D))?=([^&]*)/i', $body, $found );
	// A plain form sends each line break as two characters.
	return str_replace( "\r\n", "\n", array_map( 'urldecode', $found[1] ) );
}

/**
 * Why a text that is no item's id cannot be a part of an answer.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @param string             $text What was sent.
 * @return string Empty if it can.
 */
function bubble_picker_fault_of_own_words( Bubble_Picker_Poll $poll, string $text ): string {
	if ( empty( $poll->config->interaction->add ) ) {
		return __( 'One of the choices is not in this picker. It may have changed: please choose again.', 'bubble-picker' );
	}
	if ( '' === trim( $text ) || 1 !== preg_match( '/^[^\x00-\x08\x0a-\x1f\x7f]{1,' . BUBBLE_PICKER_MOST_CHARACTERS . '}$/Du', $text ) ) {
		/* translators: %d: a number of characters. */
		return sprintf( __( 'Your own words must be one line of text, of %d characters at most.', 'bubble-picker' ), BUBBLE_PICKER_MOST_CHARACTERS );
	}
	return '';
}

/**
 * Why a set of choices breaks the picker's limits.
 *
 * @param Bubble_Picker_Poll $poll   The poll.
 * @param string[]           $chosen Ids and own words.
 * @return string Empty if it does not.
 */
function bubble_picker_fault_of_limits( Bubble_Picker_Poll $poll, array $chosen ): string {
	$min = max( 1, (int) ( $poll->config->selection->min ?? 0 ) );
	$max = (int) ( $poll->config->selection->max ?? 0 );
	// A visitor cannot clear an item that is disabled, so it may stand beside "None of these".
	$free      = array_filter( $chosen, fn( $id ) => empty( $poll->items[ $id ]->disabled ) );
	$exclusive = array_filter( $free, fn( $id ) => ! empty( $poll->items[ $id ]->exclusive ) );
	if ( $exclusive && count( $free ) > 1 ) {
		/* translators: %s: the label of a choice such as "None of these". */
		return sprintf( __( '“%s” cannot be chosen together with others.', 'bubble-picker' ), $poll->label_of( current( $exclusive ) ) );
	}
	if ( ! $exclusive && count( $chosen ) < $min ) {
		/* translators: %d: a number of choices. */
		return sprintf( __( 'Choose at least %d.', 'bubble-picker' ), $min );
	}
	/* translators: %d: a number of choices. */
	return $max && count( $chosen ) > $max ? sprintf( __( 'You can choose up to %d.', 'bubble-picker' ), $max ) : '';
}

/**
 * Reads an answer from the body of a post.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @param string             $body Form-encoded.
 * @return array|string The answer, or else the reason to refuse it, for the visitor.
 */
function bubble_picker_check_answer( Bubble_Picker_Poll $poll, string $body ) {
	$chosen = bubble_picker_posted( $body, 'choices' );
	$answer = array(
		'choices' => array(),
		'own'     => array(),
		'loved'   => bubble_picker_posted( $body, 'choices-loved' ),
	);
	foreach ( array( $chosen, $answer['loved'] ) as $texts ) {
		if ( count( array_unique( $texts ) ) < count( $texts ) ) {
			return __( 'A choice was sent twice.', 'bubble-picker' );
		}
	}
	foreach ( $chosen as $text ) {
		$item  = $poll->items[ $text ] ?? null;
		$fault = $item ? '' : bubble_picker_fault_of_own_words( $poll, $text );
		if ( $fault ) {
			return $fault;
		}
		if ( $item && ( ! $item->is_choice || ( ! empty( $item->disabled ) && empty( $item->selected ) ) ) ) {
			/* translators: %s: the label of a choice. */
			return sprintf( __( '“%s” cannot be chosen.', 'bubble-picker' ), $item->label );
		}
		$answer[ $item ? 'choices' : 'own' ][] = $text;
	}
	if ( count( $answer['own'] ) > BUBBLE_PICKER_MOST_OWN_WORDS ) {
		/* translators: %d: a number of choices. */
		return sprintf( __( 'You can add up to %d choices of your own.', 'bubble-picker' ), BUBBLE_PICKER_MOST_OWN_WORDS );
	}
	if ( array_diff( $answer['loved'], $poll->has_levels() ? $chosen : array() ) ) {
		return __( 'Only a choice can be loved, and only in a picker with two levels.', 'bubble-picker' );
	}
	$fault = bubble_picker_fault_of_limits( $poll, $chosen );
	return $fault ? $fault : $answer;
}
