<?php
/**
 * The table of single answers.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** Each method overrides one of WP_List_Table, which documents it. */
final class Bubble_Picker_Answer_List extends WP_List_Table {
	const PAGE_SIZE = 20;

	/**
	 * Whose answers these are.
	 *
	 * @var Bubble_Picker_Poll
	 */
	private Bubble_Picker_Poll $poll;

	/**
	 * Reads the page that the address asks for.
	 *
	 * @param Bubble_Picker_Poll $poll   The poll.
	 * @param int                $voters How many answers it has.
	 */
	public function __construct( Bubble_Picker_Poll $poll, int $voters ) {
		parent::__construct( array( 'plural' => 'bubble-picker-answers' ) );
		$this->poll            = $poll;
		$this->_column_headers = array( $this->get_columns(), array(), array(), 'choices' );
		// Not set_pagination_args(), which redirects from a page past the last, and the headers have gone by now.
		$this->_pagination_args = array(
			'total_items' => $voters,
			'per_page'    => self::PAGE_SIZE,
			'total_pages' => (int) ceil( $voters / self::PAGE_SIZE ),
		);
		$this->items            = bubble_picker_page_of_answers( $poll, $this->get_pagenum(), self::PAGE_SIZE );
	}

	// phpcs:disable Squiz.Commenting.FunctionComment.Missing
	public function get_columns(): array {
		return array(
			'cb'      => '<input type="checkbox">',
			'choices' => __( 'Choices', 'bubble-picker' ),
			'time'    => __( 'Time', 'bubble-picker' ),
		);
	}

	protected function get_bulk_actions(): array {
		return array( 'delete' => __( 'Delete', 'bubble-picker' ) );
	}

	protected function column_cb( $answer ): string {
		/* translators: %s: a date and a time. */
		$name = sprintf( __( 'Select the answer of %s', 'bubble-picker' ), $this->column_time( $answer ) );
		return sprintf( '<input type="checkbox" name="answers[]" value="%d" aria-label="%s">', $answer['id'], esc_attr( $name ) );
	}

	protected function column_time( $answer ): string {
		return esc_html( wp_date( get_option( 'date_format' ) . ', ' . get_option( 'time_format' ), $answer['time'] ) );
	}

	protected function column_choices( $answer ): void {
		echo '<ul class="bubble-picker-chips">';
		foreach ( array( 'choices', 'own' ) as $kind ) {
			foreach ( $answer[ $kind ] as $text ) {
				printf( '<li class="is-%s"><bdi>', esc_attr( $kind ) );
				bubble_picker_echo( 'own' === $kind ? $text : $this->poll->label_of( $text ) );
				echo '</bdi>';
				if ( 'own' === $kind ) {
					printf( ' <small>%s</small>', esc_html__( 'own words', 'bubble-picker' ) );
				}
				if ( in_array( $text, $answer['loved'], true ) ) {
					printf( ' <span class="dashicons dashicons-heart" role="img" aria-label="%s"></span>', esc_attr__( 'Loved', 'bubble-picker' ) );
				}
				echo '</li>';
			}
		}
		echo '</ul>';
	}
}
