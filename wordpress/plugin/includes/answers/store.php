<?php
/**
 * Writes and reads answers.
 *
 * An answer is an array of three lists of texts: `choices` (ids), `own` (a visitor's own words) and `loved` (a part of
 * those two). Totals change in the same transaction as the answers, so that counting never reads the answers.
 * Texts are stored as JSON in ASCII, which a database of any character set keeps whole.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.DB -- These are the plugin's own tables, and each value goes through prepare().

/**
 * The condition that picks one poll's rows.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @return string SQL.
 */
function bubble_picker_where( Bubble_Picker_Poll $poll ): string {
	global $wpdb;
	return $wpdb->prepare( 'post_id = %d AND poll = %s', $poll->post->ID, $poll->key );
}

/**
 * Changes one poll's rows, wholly or not at all.
 *
 * @param Bubble_Picker_Poll $poll   The poll.
 * @param callable           $change Returns whether it worked.
 */
function bubble_picker_transaction( Bubble_Picker_Poll $poll, callable $change ): bool {
	global $wpdb;
	$wpdb->query( 'START TRANSACTION' );
	// Every writer first locks the poll's row of voters, so writers take turns and cannot deadlock.
	$worked = bubble_picker_add_totals( $poll, array( array( 'voters', '', 0, 0 ) ) ) && $change();
	return false !== $wpdb->query( $worked ? 'COMMIT' : 'ROLLBACK' ) && $worked;
}

/**
 * Adds to a poll's totals.
 *
 * @param Bubble_Picker_Poll $poll  The poll.
 * @param array[]            $steps Each is a kind, an item, and what to add to its chosen and to its loved.
 */
function bubble_picker_add_totals( Bubble_Picker_Poll $poll, array $steps ): bool {
	global $wpdb;
	$rows = array();
	foreach ( $steps as list( $kind, $item, $chosen, $loved ) ) {
		$rows[] = $wpdb->prepare( '(%d, %s, %s, %s, %s, %d, %d)', $poll->post->ID, $poll->key, $kind, md5( $item ), wp_json_encode( $item ), $chosen, $loved );
	}
	return false !== $wpdb->query(
		'INSERT INTO ' . bubble_picker_table( 'totals' ) . ' (post_id, poll, kind, item_hash, item, chosen, loved) VALUES ' . implode( ', ', $rows ) .
		' ON DUPLICATE KEY UPDATE chosen = chosen + VALUES(chosen), loved = loved + VALUES(loved)'
	);
}

/**
 * Counts an answer into the totals, or out of them.
 *
 * @param Bubble_Picker_Poll $poll   The poll.
 * @param array              $answer The answer.
 * @param int                $step   1 or -1.
 */
function bubble_picker_count_answer( Bubble_Picker_Poll $poll, array $answer, int $step ): bool {
	$loved = array_flip( $answer['loved'] );
	$steps = array( array( 'voters', '', $step, 0 ) );
	foreach ( array( 'choices', 'own' ) as $kind ) {
		foreach ( $answer[ $kind ] as $item ) {
			$steps[] = array( $kind, $item, $step, isset( $loved[ $item ] ) ? $step : 0 );
		}
	}
	return bubble_picker_add_totals( $poll, $steps );
}

/**
 * Stores an answer that has been checked.
 *
 * @param Bubble_Picker_Poll $poll   The poll.
 * @param array              $answer The answer.
 * @return bool Whether it is stored.
 */
function bubble_picker_store_answer( Bubble_Picker_Poll $poll, array $answer ): bool {
	global $wpdb;
	$row = array(
		'post_id'     => $poll->post->ID,
		'poll'        => $poll->key,
		'created_gmt' => gmdate( 'Y-m-d H:i:s' ),
		'answer'      => wp_json_encode( $answer ),
	);
	return bubble_picker_transaction( $poll, fn() => $wpdb->insert( bubble_picker_table( 'answers' ), $row ) && bubble_picker_count_answer( $poll, $answer, 1 ) );
}

/**
 * A poll's totals of one kind, the most chosen first.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @param string             $kind "choices", "own" or "voters".
 * @param int                $most How many.
 * @return array[] Each has `item`, `chosen` and `loved`.
 */
function bubble_picker_totals( Bubble_Picker_Poll $poll, string $kind, int $most = 100000 ): array {
	global $wpdb;
	$sql = 'SELECT item, chosen, loved FROM ' . bubble_picker_table( 'totals' ) . ' WHERE ' . bubble_picker_where( $poll );
	return array_map(
		fn( $row ) => array(
			'item'   => json_decode( $row->item ),
			'chosen' => (int) $row->chosen,
			'loved'  => (int) $row->loved,
		),
		$wpdb->get_results( $sql . $wpdb->prepare( ' AND kind = %s AND chosen > 0 ORDER BY chosen DESC, item LIMIT %d', $kind, $most ) )
	);
}

/**
 * How many answers a poll has.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_voters( Bubble_Picker_Poll $poll ): int {
	return bubble_picker_totals( $poll, 'voters' )[0]['chosen'] ?? 0;
}

/**
 * The counts as the picker takes them. They name only the published items, and so never a visitor's own words.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_counts( Bubble_Picker_Poll $poll ): array {
	$stored = array_column( bubble_picker_totals( $poll, 'choices' ), 'chosen', 'item' );
	$counts = array();
	foreach ( wp_list_filter( $poll->items, array( 'is_choice' => true ) ) as $item ) {
		$counts[ $item->id ] = $stored[ $item->id ] ?? 0;
	}
	return array(
		'counts' => (object) ( $counts + bubble_picker_parent_counts( $poll ) ),
		'voters' => bubble_picker_voters( $poll ),
	);
}

/**
 * Reads answers. Each also has its `id`, `post_id`, `poll` and `time`, a Unix time.
 *
 * @param string $where SQL that follows WHERE, already prepared.
 * @return array[]
 */
function bubble_picker_select_answers( string $where ): array {
	global $wpdb;
	return array_map(
		fn( $row ) => json_decode( $row->answer, true ) + array(
			'id'      => (int) $row->id,
			'post_id' => (int) $row->post_id,
			'poll'    => $row->poll,
			'time'    => strtotime( "$row->created_gmt UTC" ),
		),
		$wpdb->get_results( 'SELECT * FROM ' . bubble_picker_table( 'answers' ) . " WHERE $where" )
	);
}

/**
 * One page of a poll's answers, the newest first.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @param int                $page From 1.
 * @param int                $size Answers on a page.
 * @return array[]
 */
function bubble_picker_page_of_answers( Bubble_Picker_Poll $poll, int $page, int $size ): array {
	return bubble_picker_select_answers( bubble_picker_where( $poll ) . sprintf( ' ORDER BY id DESC LIMIT %d OFFSET %d', $size, ( $page - 1 ) * $size ) );
}

/**
 * Every answer of a poll, the oldest first, with only a few in memory at a time.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @param int                $last The id after which to start.
 * @return Generator<array>
 */
function bubble_picker_each_answer( Bubble_Picker_Poll $poll, int $last = 0 ): Generator {
	do {
		$answers = bubble_picker_select_answers( bubble_picker_where( $poll ) . " AND id > $last ORDER BY id LIMIT 1000" );
		foreach ( $answers as $answer ) {
			$last = $answer['id'];
			yield $answer;
		}
	} while ( $answers );
}

/**
 * Deletes some of a poll's answers.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @param int[]              $ids  Those of other polls, and those that are gone, are passed over.
 */
function bubble_picker_delete_answers( Bubble_Picker_Poll $poll, array $ids ): bool {
	global $wpdb;
	$where  = bubble_picker_where( $poll );
	$picked = "$where AND id IN (" . implode( ', ', array_map( 'intval', array_merge( array( 0 ), $ids ) ) ) . ')';
	$change = function () use ( $wpdb, $poll, $where, $picked ) {
		foreach ( bubble_picker_select_answers( $picked ) as $answer ) {
			if ( ! bubble_picker_count_answer( $poll, $answer, -1 ) ) {
				return false;
			}
		}
		// A visitor's own words must not stay behind in a total of zero.
		return false !== $wpdb->query( 'DELETE FROM ' . bubble_picker_table( 'answers' ) . " WHERE $picked" )
			&& false !== $wpdb->query( 'DELETE FROM ' . bubble_picker_table( 'totals' ) . " WHERE $where AND chosen <= 0" );
	};
	return bubble_picker_transaction( $poll, $change );
}

/**
 * Deletes answers and their totals.
 *
 * @param string $where SQL that picks whole polls, already prepared.
 */
function bubble_picker_delete_polls( string $where ): bool {
	global $wpdb;
	return false !== $wpdb->query( 'DELETE FROM ' . bubble_picker_table( 'answers' ) . " WHERE $where" )
		&& false !== $wpdb->query( 'DELETE FROM ' . bubble_picker_table( 'totals' ) . " WHERE $where" );
}

/**
 * A post that is deleted for good takes its answers with it, since nobody could reach them afterwards.
 *
 * @param int $id The post's.
 */
function bubble_picker_forget_post( int $id ): void {
	bubble_picker_delete_polls( sprintf( 'post_id = %d', $id ) );
}
add_action( 'deleted_post', 'bubble_picker_forget_post' );

/**
 * Every poll that a post holds now or that has answers, from the newest post to the oldest.
 *
 * @return Generator<Bubble_Picker_Poll>
 */
function bubble_picker_each_poll(): Generator {
	global $wpdb;
	$answered = $wpdb->get_results( 'SELECT post_id, poll FROM ' . bubble_picker_table( 'totals' ) . " WHERE kind = 'voters'" );
	$indexed  = $wpdb->get_col( $wpdb->prepare( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s", Bubble_Picker_Holders::INDEX ) );
	$keys     = array_fill_keys( $indexed, array() );
	foreach ( $answered as $row ) {
		$keys[ $row->post_id ][] = $row->poll;
	}
	krsort( $keys );
	foreach ( $keys as $id => $with_answers ) {
		$post = get_post( $id );
		foreach ( array_unique( array_merge( $post ? array_keys( Bubble_Picker_Poll::configs_in( $post ) ) : array(), $with_answers ) ) as $key ) {
			yield Bubble_Picker_Poll::stored( $id, $key );
		}
	}
}
