<?php
/**
 * A poll's answers as a file for a spreadsheet.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * Texts as one cell that no spreadsheet runs. An apostrophe goes before whatever would begin a formula: at the start,
 * and after each sign at which a spreadsheet with other settings would begin a new cell.
 *
 * @param string[] $texts Labels, ids or a visitor's words.
 */
function bubble_picker_cell( array $texts ): string {
	return preg_replace( '/(^|[;\t\r\n])(?=[\s\p{Z}"]*[=+\-@＝＋－＠])/u', "$1'", bubble_picker_list( $texts ) );
}

/**
 * The file's columns: those that this poll has a use for.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 * @return callable[] By heading. Each gives an answer's texts for that column.
 */
function bubble_picker_csv_columns( Bubble_Picker_Poll $poll ): array {
	$labels  = fn( $ids ) => array_map( array( $poll, 'label_of' ), $ids );
	$own     = bubble_picker_totals( $poll, 'own', 1 );
	$columns = array(
		__( 'Time', 'bubble-picker' )    => fn( $answer ) => array( wp_date( 'Y-m-d H:i:s', $answer['time'] ) ),
		__( 'Choices', 'bubble-picker' ) => fn( $answer ) => $labels( $answer['choices'] ),
	);
	if ( $poll->has_levels() || array_filter( array_column( bubble_picker_totals( $poll, 'choices' ), 'loved' ) ) ) {
		$columns[ __( 'Loved', 'bubble-picker' ) ] = fn( $answer ) => $labels( $answer['loved'] );
	}
	if ( $own || ! empty( $poll->config->interaction->add ) ) {
		$columns[ __( 'Own words', 'bubble-picker' ) ] = fn( $answer ) => $answer['own'];
	}
	if ( array_filter( $poll->items, fn( $item ) => $item->id !== $item->label ) ) {
		$columns[ __( 'Ids', 'bubble-picker' ) ] = fn( $answer ) => $answer['choices'];
	}
	return $columns;
}

/**
 * Ends the request with the file: one row for each answer, the oldest first.
 *
 * @param Bubble_Picker_Poll $poll The poll.
 */
function bubble_picker_send_csv( Bubble_Picker_Poll $poll ): void {
	$columns = bubble_picker_csv_columns( $poll );
	$name    = trim( preg_replace( '/[^a-z\d]+/', '-', strtolower( remove_accents( $poll->post->post_title ) ) . ' answers' ), '-' );
	nocache_headers();
	header( 'Content-Type: text/csv; charset=utf-8' );
	header( "Content-Disposition: attachment; filename=\"$name.csv\"" );
	// Excel reads a file as UTF-8 only if it begins with this mark.
	echo "\u{FEFF}";
	$file = fopen( 'php://output', 'w' );
	fputcsv( $file, array_keys( $columns ), ',', '"', '' );
	foreach ( bubble_picker_each_answer( $poll ) as $answer ) {
		fputcsv( $file, array_map( fn( $texts_of ) => bubble_picker_cell( $texts_of( $answer ) ), $columns ), ',', '"', '' );
	}
	exit;
}
