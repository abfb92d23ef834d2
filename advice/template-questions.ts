/**
 * Each question that a template has ever come with, and three of its items, by which to tell that the list is another.
 * The templates themselves load only with their gallery.
 */
export const TEMPLATE_QUESTIONS: Record<string, string[]> = {
  "What are you into?": ["Cooking", "Games", "Yoga"],
  "Where would you like to go?": ["Japan", "Norway", "Peru"],
  "Which music do you love?": ["Rock", "Jazz", "Reggae"],
  "How do you feel today?": ["Happy", "Calm", "Tense"],
  "Choose your toppings": ["Cheese", "Mushroom", "Basil"],
  "Which topics shall we send you?": ["Politics", "Climate", "Opinion"],
  "What are you good at?": ["Code", "Research", "Strategy"],
  "Which languages do you speak?": ["English", "Español", "Deutsch"],
  "What should we build next?": ["Dark mode", "Phone app", "Reminders"],
  "Pick three artists you love": ["Nova Rae", "Miko", "Juniper"],
  "When do you do your best work?": ["Dawn", "Morning", "Night"],
  "What would you like to read?": ["Recipes", "Garden", "Crafts"],
  "Welcome! What brings you here?": ["Sleep better", "Move more", "Eat well"],
  "Where will you go next?": ["Japan", "Norway", "Peru"],
  "Works with the tools you love": ["Orbit", "Petal", "Stack"],
  "What are you curious about?": ["Design", "Music", "Science"],
  "Where to next?": ["Shop", "About", "Contact"],
};
