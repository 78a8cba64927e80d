paths:
  /api/v1/setup/drawing:
    post:
      summary: What a drawing looks like, and what there is to choose in it
      parameters:
        - $ref: "#/components/parameters/DrawingPage"
        - $ref: "#/components/parameters/WallLayers"
        - $ref: "#/components/parameters/ExitLayers"
      requestBody: {$ref: "#/components/requestBodies/Drawing"}
      responses:
        "200":
          description: Lengths are in the drawing's units, which are pixels, PDF points or DXF units
          content:
            application/json:
              schema:
                type: object
                properties:
                  picture: {type: string, contentEncoding: base64, contentMediaType: image/png}
                  width: {type: number}
                  height: {type: number}
                  units_per_pixel: {type: number}
                  pages: {type: integer, description: 0 unless it is a PDF}
                  dxf:
                    type: object
                    description: Layers (all, walls, exits), and either a scale or a question with the units to choose from
        "400": {$ref: "#/components/responses/Refused"}
  /api/v1/setup/walls:
    post:
      summary: A drawing traced as a floor's map
      parameters:
        - {name: scale, in: query, required: true, description: Metres to one of the drawing's units, schema: {type: number}}
        - {name: cell_size, in: query, schema: {type: number, default: 0.5}}
        - {name: walls, in: query, schema: {enum: [auto, solid, outlined, lines, laser]}}
        - {name: fill_sealed, in: query, description: Make walls of areas with no door, schema: {type: boolean}}
        - {name: x, in: query, description: Metres from the map's left edge to the drawing's, schema: {type: number}}
        - {name: "y", in: query, description: Metres from the map's top edge to the drawing's, schema: {type: number}}
        - $ref: "#/components/parameters/DrawingPage"
        - $ref: "#/components/parameters/WallLayers"
        - $ref: "#/components/parameters/ExitLayers"
      requestBody: {$ref: "#/components/requestBodies/Drawing"}
      responses:
        "200":
          description: The rows, and places as x and y in metres
          content:
            application/json:
              schema:
                type: object
                properties:
                  rows: {type: array, items: {type: string}}
                  style: {type: string}
                  openings: {type: array, items: {type: object}, description: Doors and windows in the outer wall}
                  sealed: {type: array, items: {type: object}, description: Areas with no door}
                  narrow: {type: array, items: {type: object}, description: Doorways too narrow for the cells}
        "400": {$ref: "#/components/responses/Refused"}
  /api/v1/setup/picture:
    post:
      summary: Keep a picture beside the building file
      requestBody: {required: true, content: {image/png: {}}}
      responses:
        "200":
          description: The name for a floor's drawing.file
          content: {application/json: {schema: {type: object, properties: {file: {type: string}}}}}
        "400": {$ref: "#/components/responses/Refused"}
    get:
      summary: A picture that was kept, or that the building in force names
      parameters:
        - {name: file, in: query, required: true, schema: {type: string}}
      responses:
        "200": {description: The picture, content: {image/png: {}, image/jpeg: {}}}
        "404": {$ref: "#/components/responses/Refused"}
components:
  parameters:
    DrawingPage: {name: page, in: query, schema: {type: integer, default: 1}}
    WallLayers:
      name: layer
      in: query
      description: The DXF layers with walls; chosen by their names if left out
      schema: {type: array, items: {type: string}}
    ExitLayers: {name: exit_layer, in: query, schema: {type: array, items: {type: string}}}
  requestBodies:
    Drawing:
      required: true
      description: A PNG, JPEG, PGM, PDF or DXF file of at most 64 MB
      content: {application/octet-stream: {}}
