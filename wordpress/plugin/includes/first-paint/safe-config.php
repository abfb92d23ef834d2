<?php
/**
 * Holds a config to the schema before any of it becomes markup. An Author can store any text in a block.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/**
 * What the build copies from the TypeScript: `schema`, `defaults`, `css` and `limitCss`.
 *
 * @param string $name One of those.
 * @return mixed
 */
function bubble_picker_built( string $name ) {
	static $built;
	$built ??= wp_json_file_decode( dirname( BUBBLE_PICKER_FILE ) . '/first-paint.json', array( 'associative' => true ) );
	return $built[ $name ];
}

/**
 * A schema's rule for a value, with references and "a text, or else an object" followed.
 *
 * @param array $rule  A node of the schema.
 * @param mixed $value What it is for.
 */
function bubble_picker_rule_for( array $rule, $value ): array {
	if ( isset( $rule['$ref'] ) ) {
		list( , $holder, $name ) = explode( '/', $rule['$ref'] );
		return bubble_picker_rule_for( bubble_picker_built( 'schema' )[ $holder ][ $name ], $value );
	}
	return isset( $rule['if'] ) && ! isset( $rule['type'] ) ? bubble_picker_rule_for( $rule[ is_object( $value ) ? 'else' : 'then' ], $value ) : $rule;
}

/**
 * A value as arrays, with only the options that the schema knows. As in the picker, a whole number may stand for a
 * text, 0 and 1 for false and true, and null for an option that is not set.
 *
 * @param mixed $value From json_decode().
 * @param array $rule  A node of the schema.
 * @return mixed
 * @throws UnexpectedValueException If it does not fit.
 */
function bubble_picker_fit( $value, array $rule ) {
	$rule  = bubble_picker_rule_for( $rule, $value );
	$types = (array) ( $rule['type'] ?? array() );
	$is    = fn( $type ) => in_array( $type, $types, true );
	$in    = fn( $number, $least, $most ) => $number >= ( $rule[ $least ] ?? -INF ) && $number <= ( $rule[ $most ] ?? INF );
	if ( ! $types || ( null === $value && $is( 'null' ) ) ) {
		return null;
	}
	if ( $is( 'object' ) && is_object( $value ) ) {
		$fitted = array();
		foreach ( $value as $key => $inner ) {
			$inner_rule = $rule['properties'][ $key ] ?? $rule['additionalProperties'] ?? false;
			if ( $inner_rule && ( null !== $inner || in_array( 'null', (array) ( bubble_picker_rule_for( $inner_rule, null )['type'] ?? null ), true ) ) ) {
				$fitted[ $key ] = bubble_picker_fit( $inner, $inner_rule );
			}
		}
		if ( ! array_diff( $rule['required'] ?? array(), array_keys( $fitted ) ) ) {
			return $fitted;
		}
	} elseif ( $is( 'array' ) && is_array( $value ) && $in( count( $value ), 'minItems', 'maxItems' ) ) {
		return array_map( fn( $inner ) => bubble_picker_fit( $inner, $rule['items'] ), $value );
	} elseif ( ! isset( $rule['enum'] ) || in_array( $value, $rule['enum'], true ) ) {
		$is_number = ( is_int( $value ) || is_float( $value ) ) && ( $is( 'number' ) || ( $is( 'integer' ) && 0.0 === fmod( $value, 1 ) ) );
		if ( $is_number && $in( $value, 'minimum', 'maximum' ) ) {
			return $is( 'integer' ) ? (int) $value : $value;
		}
		if ( $is( 'string' ) && ( is_string( $value ) || is_int( $value ) ) && $in( mb_strlen( (string) $value ), 'minLength', 'maxLength' ) ) {
			return (string) $value;
		}
		if ( $is( 'boolean' ) && in_array( $value, array( true, false, 0, 1 ), true ) ) {
			return (bool) $value;
		}
	}
	throw new UnexpectedValueException();
}

/**
 * An address's scheme in lower case, or empty for a relative one. Blanks and invisible characters cannot hide it.
 *
 * @param string $url Any text.
 */
function bubble_picker_scheme( string $url ): string {
	$end    = strcspn( $url, ':/?#' );
	$scheme = ':' === substr( $url, $end, 1 ) ? strtolower( preg_replace( '/[\s\p{Z}\p{C}]/u', '', substr( $url, 0, $end ) ) ) : '';
	return preg_match( '/^[a-z][a-z\d+.-]*$/D', $scheme ) ? $scheme : '';
}

/**
 * An attribute that holds an address.
 *
 * @param string   $name    The attribute's.
 * @param string   $url     The address.
 * @param string[] $schemes Those that are allowed besides http and https.
 * @throws UnexpectedValueException If it has another scheme.
 */
function bubble_picker_address( string $name, string $url, array $schemes = array() ): string {
	if ( ! in_array( bubble_picker_scheme( $url ), array_merge( array( '', 'http', 'https' ), $schemes ), true ) ) {
		throw new UnexpectedValueException();
	}
	return bubble_picker_attribute( $name, $url );
}
