<?php
wp_set_current_user( 1 );
$option = fn( $label ) => array( 'label' => $label, 'value' => $label, 'calc' => '', 'selected' => 0, 'order' => 0 );
$field  = fn( $order, $type, $label, $more ) => $more + array( 'order' => $order, 'type' => $type, 'label' => $label, 'key' => strtolower( $label ), 'label_pos' => 'above' );

$form   = Ninja_Forms()->form()->import_form(
	array(
		'settings' => array( 'title' => 'Sign-up', 'default_label_pos' => 'above', 'hide_complete' => 1, 'clear_complete' => 1, 'formContentData' => array( 'name', 'genres', 'submit' ) ),
		'fields'   => array(
			$field( 1, 'textbox', 'Name', array( 'required' => 1 ) ),
			$field( 2, 'listcheckbox', 'Genres', array( 'required' => 1, 'options' => array_map( $option, array( 'Rock', 'Jazz', 'Folk' ) ) ) ),
			$field( 3, 'submit', 'Submit', array( 'processing_label' => 'Sending' ) ),
		),
		'actions'  => array(
			array( 'type' => 'email', 'label' => 'Mail', 'active' => 1, 'to' => '{wp:admin_email}', 'email_subject' => 'Sign-up', 'email_message' => '{all_fields_table}', 'email_format' => 'html' ),
			array( 'type' => 'successmessage', 'label' => 'Thanks', 'active' => 1, 'success_msg' => 'Thanks for your genres.' ),
		),
	)
);
$genres = array_key_first( array_filter( Ninja_Forms()->form( $form )->get_fields(), fn( $each ) => 'genres' === $each->get_setting( 'key' ) ) );
return array( 'shortcode' => "[ninja_form id=$form]", 'field' => "nf-field-$genres" );
