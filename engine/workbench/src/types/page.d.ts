// What the page and the server exchange. Each type stands for the Java record of its name.

type Position = { x_m: number; y_m: number };
type Extent = { west: number; south: number; east: number; north: number };
type Area = { rings: Position[][] };
type Place = { name: string; position: Position; diameter_m: number };
type Placed = { name: string; position: Position; type: string; hub_height_m: number };

type Scene = {
  number: number;
  extent: Extent;
  north_deg: number;
  layers: {
    title: string;
    quantity: string;
    extent: Extent;
    url: string;
    classes: { edges: number[]; colours: string[] };
  }[];
  masts: Place[];
  neighbours: Place[];
  boundary: Area[];
  exclusions: Area[];
  spacing_diameters: number;
};

type Appraisal = {
  exact: boolean;
  p50_gwh: number | null;
  p90_gwh: number | null;
  wake_loss_percent: number | null;
  mean_speed_ms: number;
  turbines: { name: string; mean_speed_ms: number; wake_loss_percent: number; p50_gwh: number }[];
  warnings: string[];
};

type Mast = {
  name: string;
  from_s: number;
  until_s: number;
  sensors: { name: string; unit: string }[];
  exclusions: string[];
};

type Stretch = {
  start_s: number[];
  step_s: number;
  least: (number | null)[];
  mean: (number | null)[];
  greatest: (number | null)[];
  flagged: number[];
  reasons: string[];
};

type Field = {
  name: string;
  path: string[];
  kind: "text" | "choice" | "method" | "yaml";
  doc: string;
  choices: string[];
  value: string;
  placeholder: string;
  errors: string[];
};

type Form = {
  title: string;
  path: string[];
  doc: string;
  fields: Field[];
  forms: Form[];
  removable: boolean;
  addable: string[];
  errors: string[];
};

type Run = {
  running: boolean;
  message: string;
  problems: string[];
  p50_gwh: number | null;
  change_gwh: number | null;
  files: string[];
};

type State = {
  version: number;
  revision: number;
  name: string;
  file: string;
  text: string;
  saved: boolean;
  changed_outside: boolean;
  can_undo: boolean;
  can_redo: boolean;
  busy: string;
  problems: string[];
  appraisal: Appraisal | null;
  saved_p50_gwh: number | null;
  scene: Scene | null;
  turbines: Placed[];
  types: { name: string; diameter_m: number }[];
  masts: Mast[];
  forms: Form[];
  run: Run;
};

type Action =
  | { kind: "Fill"; path: string[]; value: string }
  | { kind: "AddItem"; path: string[]; method: string }
  | { kind: "RemoveItem"; path: string[] }
  | { kind: "Place"; name: string; x_m: number; y_m: number; type: string; hub_height_m: number }
  | { kind: "RemoveTurbine"; name: string }
  | { kind: "Exclude"; mast: string; sensor: string; from_s: number; until_s: number; reason: string }
  | { kind: "Include"; mast: string; exclusion: number }
  | { kind: "Command"; verb: string };
