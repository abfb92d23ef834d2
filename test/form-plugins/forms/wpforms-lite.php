<?php
wp_set_current_user( 1 );
$choices = array( 1 => array( 'label' => 'Rock' ), array( 'label' => 'Jazz' ), array( 'label' => 'Folk' ) );
$kind    = empty( $input['enhanced'] ) ? array( 'type' => 'checkbox' ) : array( 'type' => 'select', 'style' => 'modern', 'multiple' => '1', 'size' => 'medium' );

$form = wpforms()->obj( 'form' )->add( 'Sign-up', array(), array( 'builder' => false ) );
$data = wpforms()->obj( 'form' )->get( $form, array( 'content_only' => true ) );

$data['fields']                    = array(
	1 => array( 'id' => '1', 'type' => 'text', 'label' => 'Name', 'required' => '1', 'size' => 'medium' ),
	2 => array( 'id' => '2', 'label' => 'Genres', 'required' => '1', 'choices' => $choices ) + $kind,
);
$data['settings']['ajax_submit']   = empty( $input['ajax'] ) ? '' : '1';
$data['settings']['confirmations'] = array( 1 => array( 'type' => 'message', 'message' => 'Thanks for your genres.' ) );
wpforms()->obj( 'form' )->update( $form, $data );
return array( 'shortcode' => "[wpforms id=\"$form\"]", 'field' => 'wpforms[fields][2]' );
