<?php
/**
 * The one setting: whether deleting the plugin deletes the answers. uninstall.php reads it.
 *
 * @package BubblePicker
 */

defined( 'ABSPATH' ) || exit;

/** Lets options.php save it. */
function bubble_picker_register_setting(): void {
	register_setting( 'bubble-picker', 'bubble_picker_delete_answers', array( 'sanitize_callback' => 'absint' ) );
}
add_action( 'admin_init', 'bubble_picker_register_setting' );

/** Prints the screen. */
function bubble_picker_settings_screen(): void {
	?>
	<div class="wrap">
		<h1><?php echo esc_html( get_admin_page_title() ); ?></h1>
		<?php settings_errors(); ?>
		<form method="post" action="options.php">
			<?php settings_fields( 'bubble-picker' ); ?>
			<table class="form-table" role="presentation">
				<tr>
					<th scope="row"><?php esc_html_e( 'When the plugin is deleted', 'bubble-picker' ); ?></th>
					<td>
						<label>
							<input type="checkbox" name="bubble_picker_delete_answers" value="1" <?php checked( (bool) get_option( 'bubble_picker_delete_answers' ) ); ?>>
							<?php esc_html_e( 'Delete all answers too', 'bubble-picker' ); ?>
						</label>
						<p class="description"><?php esc_html_e( 'Otherwise they stay in the database, and come back if you install the plugin again. Updating or deactivating it never deletes an answer.', 'bubble-picker' ); ?></p>
					</td>
				</tr>
			</table>
			<?php submit_button(); ?>
		</form>
	</div>
	<?php
}
