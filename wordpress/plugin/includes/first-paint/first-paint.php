<?php
/**
 * The markup inside the element, which is readable and usable before the script arrives, and if it never does.
 * It is that of markup/first-paint.ts, which has the reasons. test/wordpress/first-paint.spec.ts holds the two together.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/bars.php';
require_once __DIR__ . '/bubble.php';
require_once __DIR__ . '/language.php';
require_once __DIR__ . '/looks.php';
require_once __DIR__ . '/safe-config.php';

/**
 * A config's sections with their defaults.
 *
 * @param array $config From bubble_picker_fit().
 */
function bubble_picker_settings( array $config ): array {
	if ( false === ( $config['interaction']['choose'] ?? true ) ) {
		$config['interaction']['add'] = false;
		unset( $config['action'], $config['selection'] );
	}
	$settings = array();
	foreach ( bubble_picker_built( 'defaults' ) as $name => $default ) {
		$settings[ $name ] = is_array( $default ) ? ( $config[ $name ] ?? array() ) + $default : $config[ $name ] ?? $default;
	}
	return $settings;
}

/**
 * The attributes of each choice's `input`, and of a `hidden` one that is sent with them.
 *
 * @param array  $settings From bubble_picker_settings().
 * @param string $name     The picker's own name, or empty.
 * @param string $id       Unique in the page.
 * @param bool   $has_form Whether the button has a form of its own.
 * @return string[]
 */
function bubble_picker_inputs( array $settings, string $name, string $id, bool $has_form ): array {
	$is_single = 1 === $settings['selection']['max'];
	$name      = $has_form ? $settings['action']['name'] ?? 'choices' : $name;
	$owner     = bubble_picker_attribute( 'name', $name );
	$input     = $is_single ? ' type="radio"' : ' type="checkbox"';
	$input    .= $is_single && ! $owner ? " name=\"$id\" form=\"\"" : $owner;
	$input    .= $is_single && $owner && $settings['selection']['min'] > 0 ? ' required' : '';
	$input    .= null !== $settings['results']['url'] && null === $settings['action']['url'] ? ' disabled' : '';
	return array(
		'input'  => $input,
		'hidden' => $owner ? " type=\"hidden\"$owner" : '',
	);
}

/**
 * The box of bubbles. The block saves only the start of a long list, so a visitor without JavaScript gets the rest too.
 *
 * @param array $paint  As the block saves it.
 * @param array $shared As bubble.php describes it.
 */
function bubble_picker_box( array $paint, array $shared ): string {
	$max     = $shared['selection']['max'];
	$bubbles = (array) ( $paint['bubbles'] ?? null );
	$saved   = array_flip( array_map( 'bubble_picker_text', array_column( $bubbles, 0 ) ) );
	$is_list = ! $shared['interaction']['choose'] && ! array_column( array_intersect_key( $shared['items'], $saved ), 'href' );
	$rest    = array_filter( array_diff_key( $shared['items'], $saved ), fn( $item ) => ! $item->parent && $item->is_choice );
	return sprintf(
		'<span class="bp-s"%s><span%s%s>%s%s%s</span></span>',
		bubble_picker_style( $paint['box'] ?? '' ),
		bubble_picker_classes( 'bp-b', empty( $paint['rows'] ) ? '' : 'bp-rows', $max > 1 ? "bp-max$max" : '' ),
		$is_list ? ' role="list"' : '',
		bubble_picker_bubbles( $bubbles, $shared + array( 'role' => $is_list ? ' role="listitem"' : '' ) ),
		$rest && $shared['hidden'] ? '<noscript>' . bubble_picker_bubbles( bubble_picker_row_bubbles( $rest, $shared ), $shared ) . '</noscript>' : '',
		$max > 1 ? '<span class="bp-z"><span>' . bubble_picker_message( 'limit', $shared ) . '</span></span>' : ''
	);
}

/**
 * The first paint of a config that fits the schema.
 *
 * @param array  $config From bubble_picker_fit().
 * @param string $name   The name under which a form around the picker submits the choices, or empty.
 * @param string $id     Unique in the page.
 * @param array  $paint  From bubble_picker_saved_paint().
 */
function bubble_picker_paint( array $config, string $name, string $id, array $paint ): string {
	$settings = bubble_picker_settings( $config );
	$tree     = bubble_picker_items( (object) array( 'selection' => (object) $settings['selection'] ), $config['items'] );
	$items    = iterator_to_array( bubble_picker_walk( $tree ), false );
	foreach ( bubble_picker_suited_translations( $paint ) as $tag ) {
		$settings = bubble_picker_translate( $settings, $items, $config['translations'][ $tag ] ?? array() );
		$paint    = (array) ( $paint['translated'][ $tag ] ?? null ) + $paint;
	}
	$paint = $paint ? $paint : bubble_picker_rows( $items, $settings );
	if ( empty( $paint['bubbles'] ) || isset( $config['extends'] ) ) {
		return '';
	}
	$name     = $settings['interaction']['choose'] ? $name : '';
	$max      = $settings['selection']['max'];
	$has_form = bubble_picker_can_be_form( $settings, '' !== $name );
	$shared   = $settings + bubble_picker_inputs( $settings, $name, $id, $has_form ) + array( 'items' => $items );
	$parts    = bubble_picker_box( $paint, $shared ) . bubble_picker_header( $settings ) . bubble_picker_footer( $settings, $has_form );
	$css      = bubble_picker_built( 'css' ) . ( $max > 1 ? str_replace( 'MAX', $max, bubble_picker_built( 'limitCss' ) ) : '' );
	return sprintf(
		'<style>%s</style><span%s role="group"%s>%s%s</span>',
		// Without the space, a site's [hidden] shortcode would run on the selector of that name.
		str_replace( '[', '[ ', $css ),
		bubble_picker_classes( $paint['classes'] ?? '', $settings['selection']['min'] > 0 ? 'bp-need' : '' ),
		bubble_picker_attribute( 'aria-label', $settings['label'] ) . bubble_picker_style( $paint['style'] ?? '' ),
		// Browsers know a form by its first two fields after Back, and the picker keeps these.
		'' !== $name ? str_repeat( '<input type="button" name="bubble-picker" disabled hidden>', 2 ) : '',
		$has_form ? bubble_picker_form( $settings['action'], $parts ) : $parts
	);
}

/**
 * The first paint of a stored config.
 *
 * @param string $text  JSON text.
 * @param string $name  The name under which a form around the picker submits the choices, or empty.
 * @param string $id    Unique in the page.
 * @param array  $paint From bubble_picker_saved_paint().
 * @return string Empty for a config with a fault, which the picker itself will name.
 */
function bubble_picker_first_paint( string $text, string $name, string $id, array $paint = array() ): string {
	try {
		return bubble_picker_paint( bubble_picker_fit( bubble_picker_read_config( $text ), bubble_picker_built( 'schema' ) ), $name, $id, $paint );
	} catch ( UnexpectedValueException $fault ) {
		return '';
	}
}
