/** The object that a SCORM 1.2 platform provides. */
interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(element: string): string;
  LMSSetValue(element: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
  LMSGetLastError(): string;
}

/** `Launch` in src/state/package.rs. */
interface ScormLaunch {
  mode: "unreachable" | "normal" | "browse" | "review";
  studentId: string;
  studentName: string;
  suspendData: string;
  score?: number;
  isCompleted: boolean;
}

/** `PlatformReport` in src/state/package.rs. */
interface ScormReport {
  isCompleted: boolean;
  suspendData?: string;
  score?: number;
}

interface FileWithPath {
  path: string;
  file: File;
}

interface Window {
  API?: ScormApi;
  gjScorm: { start(): ScormLaunch | undefined; send(report: ScormReport): boolean };
  gjOneFileEdition(): Promise<string | undefined>;
  gjFolders: {
    choose(): Promise<FileWithPath[]>;
    dropped(transfer: DataTransfer, limit: number): Promise<FileWithPath[]>;
  };
}
