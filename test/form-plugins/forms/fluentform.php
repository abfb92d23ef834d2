<?php
wp_set_current_user( 1 );
$elements = ( require FLUENTFORM_DIR_PATH . 'app/Services/FormBuilder/DefaultElements.php' )['general'];
$field    = function ( $element, $name, $label ) use ( $elements ) {
	$field                       = $elements[ $element ];
	$field['attributes']['name'] = $name;
	$field['settings']['label']  = $label;

	$field['settings']['validation_rules']['required']['value'] = true;
	return $field;
};
$genres   = $field( empty( $input['enhanced'] ) ? 'input_checkbox' : 'multi_select', 'genres', 'Genres' );

$genres['settings']['advanced_options'] = array_map( fn( $label ) => array( 'label' => $label, 'value' => $label ), array( 'Rock', 'Jazz', 'Folk' ) );

$form   = ( new FluentForm\App\Services\Form\FormService() )->store( array( 'predefined' => 'blank_form', 'type' => 'form' ) );
$layout = array( 'fields' => array( $field( 'input_text', 'visitor', 'Name' ), $genres ) ) + json_decode( $form->form_fields, true );
$wpdb->update( "{$wpdb->prefix}fluentform_forms", array( 'form_fields' => json_encode( $layout ) ), array( 'id' => $form->id ) );
return array( 'shortcode' => "[fluentform id=\"$form->id\"]", 'field' => 'genres' );
