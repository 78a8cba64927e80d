paths:
  /api/v1/demo:
    get:
      summary: The demo's fires, and each sign as decoded from its pins or SPI bytes
      responses:
        "200": {$ref: "#/components/responses/Demo"}
  /api/v1/demo/fires:
    post:
      summary: Starts a fire, by default where it turns the most signs
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                at:
                  type: object
                  properties: {floor: {type: integer}, x: {type: number}, y: {type: number}}
      responses:
        "200": {$ref: "#/components/responses/Demo"}
        "400": {$ref: "#/components/responses/Refused"}
  /api/v1/demo/restart:
    post:
      summary: Puts the fires out, and resets the gateway once the sensors read clear
      responses:
        "200": {$ref: "#/components/responses/Demo"}
components:
  responses:
    Demo:
      description: The simulated building
      content:
        application/json:
          schema:
            type: object
            properties:
              phase: {enum: [calm, burning, cooling]}
              fire_in_s: {type: integer, description: While it is calm}
              fires: {type: array, items: {type: object}}
              signs: {type: array, items: {type: object}, description: In the building file's order}
