paths:
  /api/v1/setup/building:
    get:
      summary: The building file, for editing
      responses:
        "200": {$ref: "#/components/responses/BuildingFile"}
        "400": {$ref: "#/components/responses/Refused"}
    put:
      summary: Save a draft and put it in force
      description: >
        The differences between base and tree are written into the file as it is now, so comments
        and changes made meanwhile stay. The old file is kept as NAME.bak.
      requestBody: {$ref: "#/components/requestBodies/Draft"}
      responses:
        "200": {$ref: "#/components/responses/BuildingFile"}
        "400": {$ref: "#/components/responses/Refused"}
        "409":
          description: Someone else changed the same value, or the building is in alarm; force saves all the same
  /api/v1/setup/check:
    post:
      summary: What "wayout check" says of a draft
      requestBody: {$ref: "#/components/requestBodies/Draft"}
      responses:
        "200":
          description: The design is reviewed once there is no error
          content:
            application/json:
              schema:
                type: object
                properties:
                  errors: {type: array, items: {$ref: "#/components/schemas/DraftFinding"}}
                  warnings: {type: array, items: {$ref: "#/components/schemas/DraftFinding"}}
        "400": {$ref: "#/components/responses/Refused"}
  /api/v1/setup/trial:
    post:
      summary: What a draft's signs would show with these fires; no real sign changes
      requestBody: {$ref: "#/components/requestBodies/Draft"}
      responses:
        "200":
          description: Cells are those of the floor asked for, as column, row, column, row and so on
          content:
            application/json:
              schema:
                type: object
                properties:
                  sensors: {type: array, items: {type: string}, description: Those that notice a fire}
                  unnoticed: {type: integer, description: Fires that no sensor watches}
                  signs: {type: array, items: {type: object}, description: "Each sign's aspect, in the file's order"}
                  hot: {type: array, items: {type: integer}}
                  cut_off: {type: array, items: {type: integer}}
                  routes: {type: array, items: {type: array, items: {type: integer}}}
        "400": {$ref: "#/components/responses/Refused"}
  /api/v1/setup/proposals:
    post:
      summary: A draft's devices with proposed ones added, on one floor or on all
      requestBody: {$ref: "#/components/requestBodies/Draft"}
      responses:
        "200": {$ref: "#/components/responses/DraftDevices"}
        "400": {$ref: "#/components/responses/Refused"}
  /api/v1/setup/devices:
    post:
      summary: A draft's devices with the rows of a CSV file brought in
      requestBody: {$ref: "#/components/requestBodies/Draft"}
      responses:
        "200": {$ref: "#/components/responses/DraftDevices"}
        "400": {$ref: "#/components/responses/Refused"}
  /api/v1/setup/devices.csv:
    post:
      summary: A draft's devices as CSV
      requestBody: {$ref: "#/components/requestBodies/Draft"}
      responses:
        "200": {description: UTF-8 with a byte-order mark, content: {text/csv: {}}}
        "400": {$ref: "#/components/responses/Refused"}
components:
  requestBodies:
    Draft:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [tree]
            properties:
              base: {type: string, description: The file's text as it was loaded}
              tree: {$ref: "#/components/schemas/BuildingTree"}
              floor: {type: string, description: "A floor's id, for trial and proposals"}
              fires: {type: array, items: {type: string, examples: ["G:4,1.5"]}}
              csv: {type: string, contentEncoding: base64}
              replace: {type: boolean, description: Remove devices that have no row in csv}
              decimal_comma: {type: boolean}
              force: {type: boolean}
  responses:
    BuildingFile:
      description: The file as it is on the disk
      content:
        application/json:
          schema:
            type: object
            properties:
              file: {type: string}
              base: {type: string}
              tree: {$ref: "#/components/schemas/BuildingTree"}
              running: {type: boolean, description: "Whether a building is in force, whose id must then stay"}
              free_pins: {type: array, items: {type: integer}}
    DraftDevices:
      description: The lists to put in the draft; nothing is saved
      content:
        application/json:
          schema:
            type: object
            properties:
              sensors: {type: array, items: {type: object}}
              signs: {type: array, items: {type: object}}
              notes: {type: array, items: {type: string}}
  schemas:
    BuildingTree:
      type: object
      description: >
        The building file's keys, with every value as the text that was typed. A renamed floor or
        device may give its earlier id as _was, to keep its place and comments.
    DraftFinding:
      type: object
      properties:
        message: {type: string}
        item:
          type: object
          properties: {list: {type: string}, index: {type: integer}}
        at:
          type: object
          properties: {floor: {type: integer}, x: {type: number}, y: {type: number}}
