/** @type {(settings: object) => void} Left on the window by swagger-ui-bundle.js. */
const showReference = Reflect.get(window, 'SwaggerUIBundle');

showReference({
  dom_id: '#reference',
  url: '/api/v1/openapi.json',
  deepLinking: true,
  // The default sends the document's address to a validator on the internet.
  validatorUrl: null,
});
