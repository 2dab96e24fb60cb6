<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>SkeletonText</name>
    <message>
        <source>A point needs a name, such as “nose”.</source>
        <translation>Ein Punkt braucht einen Namen, etwa „nose“.</translation>
    </message>
    <message>
        <source>There is a point called “%1” already. Choose another name.</source>
        <translation>Es gibt schon einen Punkt namens „%1“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Add the point %1</source>
        <translation>Punkt %1 hinzufügen</translation>
    </message>
    <message>
        <source>Add %1 points</source>
        <translation>%1 Punkte hinzufügen</translation>
    </message>
    <message>
        <source>Rename %1 to %2</source>
        <translation>%1 in %2 umbenennen</translation>
    </message>
    <message>
        <source>Remove the point %1</source>
        <translation>Punkt %1 entfernen</translation>
    </message>
    <message>
        <source>Reorder %1</source>
        <translation>%1 umordnen</translation>
    </message>
    <message>
        <source>Unlink %1 and %2</source>
        <translation>%1 und %2 trennen</translation>
    </message>
    <message>
        <source>Link %1 and %2</source>
        <translation>%1 und %2 verbinden</translation>
    </message>
    <message>
        <source>Change a left/right pair</source>
        <translation>Links-rechts-Paar ändern</translation>
    </message>
    <message>
        <source>Start from a vocabulary</source>
        <translation>Mit einem Vokabular beginnen</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The study is incomplete: %1.</source>
        <translation>Die Studie ist unvollständig: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a partition. Give a name that sinfo lists.</source>
        <translation>„%1“ kann keine Partition sein. Geben Sie einen Namen an, den sinfo auflistet.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be an account. Give its name, without spaces or quotes.</source>
        <translation>„%1“ kann kein Konto sein. Geben Sie den Namen ohne Leer- und Anführungszeichen an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no clear time limit. Write 4:00:00 for four hours, or 2-00 for two days.</source>
        <translation>„%1“ ist kein eindeutiges Zeitlimit. Schreiben Sie 4:00:00 für vier Stunden oder 2-00 für zwei Tage.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no amount of memory. Write it as 8G or 500M.</source>
        <translation>„%1“ ist keine Speichergröße. Schreiben Sie etwa 8G oder 500M.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number of GPUs. Write 1, or with a type, a100:1.</source>
        <translation>„%1“ ist keine Anzahl von GPUs. Schreiben Sie 1 oder, mit Typ, a100:1.</translation>
    </message>
    <message>
        <source>The number of cores must be from %1 to %2.</source>
        <translation>Die Zahl der Kerne muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>The number of tasks at once must be from %1 to %2.</source>
        <translation>Die Zahl gleichzeitiger Tasks muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>The largest number of tasks must be from %1 to %2.</source>
        <translation>Die Höchstzahl der Tasks muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>Slurm cannot write logs under a name with a backslash. Choose another folder for the results.</source>
        <translation>Slurm kann keine Protokolle unter einem Namen mit Backslash schreiben. Wählen Sie einen anderen Ergebnisordner.</translation>
    </message>
    <message>
        <source>Slurm&apos;s %1 is not on this computer&apos;s PATH. Run this on the cluster&apos;s login node.</source>
        <translation>Der Slurm-Befehl %1 liegt nicht im PATH dieses Computers. Führen Sie dies auf dem Login-Knoten des Clusters aus.</translation>
    </message>
    <message>
        <source>it cannot be started (%1). Tell the cluster&apos;s administrator.</source>
        <translation>Das Programm lässt sich nicht starten (%1). Wenden Sie sich an die Administration des Clusters.</translation>
    </message>
    <message>
        <source>Slurm&apos;s %1 has not answered. Try again later.</source>
        <translation>Der Slurm-Befehl %1 hat nicht geantwortet. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>Slurm&apos;s %1 failed with code %2: %3</source>
        <translation>Der Slurm-Befehl %1 ist mit Code %2 fehlgeschlagen: %3</translation>
    </message>
    <message>
        <source>sbatch gave no job number, but &quot;%1&quot;. See with squeue whether the job is there.</source>
        <translation>sbatch hat keine Jobnummer geliefert, sondern „%1“. Prüfen Sie mit squeue, ob der Job vorhanden ist.</translation>
    </message>
    <message>
        <source>Slurm&apos;s squeue gave a line that Pugmark cannot read: &quot;%1&quot;. Check that squeue is not a wrapper that changes its format.</source>
        <translation>Der Slurm-Befehl squeue hat eine Zeile geliefert, die Pugmark nicht lesen kann: „%1“. Prüfen Sie, ob squeue ein Wrapper ist, der das Format ändert.</translation>
    </message>
    <message>
        <source>it is damaged (%1). Delete it and submit the videos again; finished results are kept.</source>
        <translation>Die Datei ist beschädigt (%1). Löschen Sie sie und reichen Sie die Videos erneut ein; fertige Ergebnisse bleiben erhalten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing or wrong</source>
        <translation>„%1“ fehlt oder ist falsch</translation>
    </message>
    <message>
        <source>%1 at byte %2</source>
        <translation>%1 bei Byte %2</translation>
    </message>
    <message>
        <source>no study was submitted into this folder. Name the folder that `pugmark submit` got as --out.</source>
        <translation>Für diesen Ordner wurde keine Studie eingereicht. Nennen Sie den Ordner, den `pugmark submit` als --out erhalten hat.</translation>
    </message>
    <message>
        <source>a later release of Pugmark wrote it. Use that release for this study.</source>
        <translation>Die Datei stammt von einer neueren Pugmark-Version. Verwenden Sie für diese Studie jene Version.</translation>
    </message>
    <message>
        <source>The time limit was reached. Resubmit it, perhaps with more time.</source>
        <translation>Das Zeitlimit wurde erreicht. Reichen Sie das Video erneut ein, eventuell mit mehr Zeit.</translation>
    </message>
    <message>
        <source>The memory ran out. Resubmit it with more memory.</source>
        <translation>Der Arbeitsspeicher reichte nicht aus. Reichen Sie das Video mit mehr Speicher erneut ein.</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Der Task wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Slurm ended it (%1).</source>
        <translation>Slurm hat den Task beendet (%1).</translation>
    </message>
    <message>
        <source>Its result has been changed or removed since.</source>
        <translation>Das Ergebnis wurde inzwischen geändert oder entfernt.</translation>
    </message>
    <message>
        <source>It was ended by signal %1. If that is 9, the memory may have run out.</source>
        <translation>Durch Signal %1 beendet. Bei Signal 9 reichte möglicherweise der Arbeitsspeicher nicht aus.</translation>
    </message>
    <message>
        <source>It ended with code %1.</source>
        <translation>Mit Code %1 beendet.</translation>
    </message>
    <message>
        <source>Its task ended early, without a reason in its log.</source>
        <translation>Der Task endete vorzeitig; sein Protokoll nennt keinen Grund.</translation>
    </message>
    <message>
        <source>Its task left no log: it was cancelled before it began, or the node cannot write to the folder of results.</source>
        <translation>Der Task hat kein Protokoll hinterlassen: Er wurde vor dem Start abgebrochen, oder der Knoten kann nicht in den Ergebnisordner schreiben.</translation>
    </message>
    <message>
        <source>Slurm&apos;s reason: %1</source>
        <translation>Grund laut Slurm: %1</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>running</source>
        <translation>in Arbeit</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartend</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>%1 of %2 finished</source>
        <translation>%1 von %2 fertig</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>There are no videos to submit.</source>
        <translation>Es gibt keine Videos zum Einreichen.</translation>
    </message>
    <message>
        <source>another Pugmark is submitting into this folder. Wait until it has ended.</source>
        <translation>Eine andere Pugmark-Instanz reicht gerade Videos für diesen Ordner ein. Warten Sie, bis sie fertig ist.</translation>
    </message>
    <message>
        <source>this folder cannot be written. Choose one that you and the nodes can write.</source>
        <translation>Dieser Ordner ist nicht beschreibbar. Wählen Sie einen, in den Sie und die Knoten schreiben können.</translation>
    </message>
    <message>
        <source>Slurm still has work for this folder (job %1). Wait for it, or cancel it.</source>
        <translation>Slurm arbeitet noch für diesen Ordner (Job %1). Warten Sie den Job ab oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>%1 Job %2 was submitted all the same; follow it with squeue.</source>
        <translation>%1 Job %2 wurde dennoch eingereicht; verfolgen Sie ihn mit squeue.</translation>
    </message>
    <message>
        <source>Slurm&apos;s sbatch is not on this computer&apos;s PATH. Run this on the cluster&apos;s login node, or add --dry-run to get the script.</source>
        <translation>Der Slurm-Befehl sbatch liegt nicht im PATH dieses Computers. Führen Sie dies auf dem Login-Knoten des Clusters aus oder ergänzen Sie --dry-run, um das Skript zu erhalten.</translation>
    </message>
    <message>
        <source>--self-paced has thresholds of its own. Leave out --threshold.</source>
        <translation>--self-paced hat eigene Schwellen. Lassen Sie --threshold weg.</translation>
    </message>
    <message>
        <source>Stopped before the end, so no model was written.</source>
        <translation>Vorzeitig gestoppt; es wurde kein Modell gespeichert.</translation>
    </message>
    <message>
        <source>Adapted to %1 frames in %2 steps.
Use the model with --model %3</source>
        <translation>In %2 Schritten an %1 Bilder angepasst.
Verwenden Sie das Modell mit --model %3</translation>
    </message>
    <message>
        <source>Adapt a model to a video, without labels.</source>
        <translation>Ein Modell ohne Markierungen an ein Video anpassen.</translation>
    </message>
    <message>
        <source>A video, or a folder of images.</source>
        <translation>Ein Video oder ein Bilderordner.</translation>
    </message>
    <message>
        <source>The model folder to write. It then works as --model DIR.</source>
        <translation>Der zu schreibende Modellordner. Danach als --model DIR verwendbar.</translation>
    </message>
    <message>
        <source>Write into DIR although it is not empty.</source>
        <translation>In DIR schreiben, auch wenn der Ordner nicht leer ist.</translation>
    </message>
    <message>
        <source>The model (default: the best installed for mice).</source>
        <translation>Das Modell (Standard: das beste installierte für Mäuse).</translation>
    </message>
    <message>
        <source>The detector (default: the model&apos;s own).</source>
        <translation>Der Detektor (Standard: der des Modells).</translation>
    </message>
    <message>
        <source>The most animals in the video (default %1).</source>
        <translation>Höchstzahl der Tiere im Video (Standard: %1).</translation>
    </message>
    <message>
        <source>The most frames to learn from (default %1).</source>
        <translation>Höchstzahl der Bilder zum Lernen (Standard: %1).</translation>
    </message>
    <message>
        <source>The least confidence to learn from (default %1).</source>
        <translation>Mindestkonfidenz zum Lernen (Standard: %1).</translation>
    </message>
    <message>
        <source>Three rounds, at confidences of 0.9, 0.7 and 0.5.</source>
        <translation>Drei Runden mit den Konfidenzen 0,9, 0,7 und 0,5.</translation>
    </message>
    <message>
        <source>Passes over the frames in a round (default %1).</source>
        <translation>Durchgänge über die Bilder je Runde (Standard: %1).</translation>
    </message>
    <message>
        <source>Of every random choice (default 0).</source>
        <translation>Startwert für alle Zufallsentscheidungen (Standard: 0).</translation>
    </message>
    <message>
        <source>--frames takes a range such as 0:500, 100: or :500, not &quot;%1&quot;.</source>
        <translation>--frames erwartet einen Bereich wie 0:500, 100: oder :500, nicht „%1“.</translation>
    </message>
    <message>
        <source>--heights takes up to %1 heights from %2 to %3 pixels, such as 240,360,480 or 200:600:50, not &quot;%4&quot;.</source>
        <translation>--heights erwartet bis zu %1 Höhen von %2 bis %3 Pixeln, etwa 240,360,480 oder 200:600:50, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 goes with --scale-search pyramid.</source>
        <translation>%1 gilt nur mit --scale-search pyramid.</translation>
    </message>
    <message>
        <source>--crop takes X,Y,WIDTH,HEIGHT in pixels, such as 100,0,440,480, not &quot;%1&quot;.</source>
        <translation>--crop erwartet X,Y,BREITE,HÖHE in Pixeln, etwa 100,0,440,480, nicht „%1“.</translation>
    </message>
    <message>
        <source>--stem takes the start of a file name, without a folder, not &quot;%1&quot;.</source>
        <translation>--stem erwartet den Anfang eines Dateinamens ohne Ordner, nicht „%1“.</translation>
    </message>
    <message>
        <source>--stem takes one input at a time.</source>
        <translation>--stem erlaubt nur eine Eingabe auf einmal.</translation>
    </message>
    <message>
        <source>%1: skipped, as it is finished with this model and these settings.</source>
        <translation>%1: übersprungen, da mit diesem Modell und diesen Einstellungen schon fertig.</translation>
    </message>
    <message>
        <source>%1: %2 frames at %3 a second with %4; frames with an animal: %5</source>
        <translation>%1: %2 Bilder, %3 pro Sekunde, mit %4; Bilder mit Tier: %5</translation>
    </message>
    <message>
        <source>; detector runs: %1</source>
        <translation>; Detektorläufe: %1</translation>
    </message>
    <message>
        <source>; best height: %1 pixels</source>
        <translation>; beste Höhe: %1 Pixel</translation>
    </message>
    <message>
        <source>%1 of %2 inputs have no complete result:</source>
        <translation>Für %1 von %2 Eingaben gibt es kein vollständiges Ergebnis:</translation>
    </message>
    <message>
        <source>Analyzed: %1. Skipped as finished: %2. Without a complete result: %3.</source>
        <translation>Analysiert: %1. Übersprungen, da fertig: %2. Ohne vollständiges Ergebnis: %3.</translation>
    </message>
    <message>
        <source>Give --redo to analyze finished inputs again.</source>
        <translation>Mit --redo werden fertige Eingaben erneut analysiert.</translation>
    </message>
    <message>
        <source>The model was adapted once, to %1, and used for every input. It is in %2; give that as --model for other videos.</source>
        <translation>Das Modell wurde einmal an %1 angepasst und für alle Eingaben verwendet. Es liegt in %2; geben Sie diesen Ordner für andere Videos als --model an.</translation>
    </message>
    <message>
        <source>The model was adapted to %1. It is in %2; give that as --model for other videos.</source>
        <translation>Das Modell wurde an %1 angepasst. Es liegt in %2; geben Sie diesen Ordner für andere Videos als --model an.</translation>
    </message>
    <message>
        <source>stopped before its first frame.</source>
        <translation>vor dem ersten Bild gestoppt.</translation>
    </message>
    <message>
        <source>stopped.</source>
        <translation>gestoppt.</translation>
    </message>
    <message>
        <source>stopped. What was done is kept in %1.</source>
        <translation>gestoppt. Das bisherige Ergebnis liegt in %1.</translation>
    </message>
    <message>
        <source>The same command goes on from there.</source>
        <translation>Derselbe Befehl setzt dort fort.</translation>
    </message>
    <message>
        <source>The same command without --redo goes on from there.</source>
        <translation>Derselbe Befehl ohne --redo setzt dort fort.</translation>
    </message>
    <message>
        <source>Adapting %1 to %2</source>
        <translation>%1 wird an %2 angepasst</translation>
    </message>
    <message>
        <source>Model %1, which needs no detector, on %2</source>
        <translation>Modell %1, das keinen Detektor braucht, auf %2</translation>
    </message>
    <message>
        <source>Model %1, detector %2, on %3</source>
        <translation>Modell %1, Detektor %2, auf %3</translation>
    </message>
    <message>
        <source>--self-paced is a way to adapt. Give --adapt too.</source>
        <translation>--self-paced ist eine Art der Anpassung. Geben Sie auch --adapt an.</translation>
    </message>
    <message>
        <source>--dump-raw takes one input at a time.</source>
        <translation>--dump-raw erlaubt nur eine Eingabe auf einmal.</translation>
    </message>
    <message>
        <source>Find the animals&apos; poses in videos or images.</source>
        <translation>Die Posen der Tiere in Videos oder Bildern finden.</translation>
    </message>
    <message>
        <source>Videos, folders of videos, or folders of images.</source>
        <translation>Videos, Videoordner oder Bilderordner.</translation>
    </message>
    <message>
        <source>Where to write &lt;name&gt;_pugmark.csv, .h5 and .json.</source>
        <translation>Zielordner für &lt;name&gt;_pugmark.csv, .h5 und .json.</translation>
    </message>
    <message>
        <source>The pose model. Default: the best installed top-view mouse model.</source>
        <translation>Das Posenmodell. Standard: das beste installierte für Mäuse von oben.</translation>
    </message>
    <message>
        <source>Default: the model&apos;s own, or the best installed one for it.</source>
        <translation>Standard: der des Modells oder der beste installierte, der dazu passt.</translation>
    </message>
    <message>
        <source>Follow up to this many animals. Default: 1.</source>
        <translation>Höchstens so viele Tiere verfolgen. Standard: 1.</translation>
    </message>
    <message>
        <source>Compute as DeepLabCut does: float32, the detector on every frame. Slow.</source>
        <translation>Wie DeepLabCut rechnen: float32, Detektor in jedem Bild. Langsam.</translation>
    </message>
    <message>
        <source>Only frames A to B-1, counted from 0. Either end may be left out.</source>
        <translation>Nur die Bilder A bis B-1, ab 0 gezählt. Anfang oder Ende darf fehlen.</translation>
    </message>
    <message>
        <source>Look only at this region. Points stay in pixels of the whole frame.</source>
        <translation>Nur diesen Ausschnitt betrachten. Koordinaten gelten weiter für das ganze Bild.</translation>
    </message>
    <message>
        <source>For whole-frame models: pyramid merges all heights in every frame; best finds one for the video. Default: off.</source>
        <translation>Für Ganzbildmodelle: pyramid vereint in jedem Bild alle Höhen; best sucht eine für das Video. Standard: off.</translation>
    </message>
    <message>
        <source>The heights to search, in pixels; alone, it means pyramid. Default: 200:600:50.</source>
        <translation>Die abzusuchenden Höhen in Pixeln; allein angegeben gilt pyramid. Standard: 200:600:50.</translation>
    </message>
    <message>
        <source>A pyramid leaves out less confident points. Default: 0.3.</source>
        <translation>Eine Pyramide lässt Punkte mit geringerer Konfidenz weg. Standard: 0.3.</translation>
    </message>
    <message>
        <source>And those that are less like the median. Default: 0.98.</source>
        <translation>Ebenso Punkte, die dem Median weniger ähneln. Standard: 0.98.</translation>
    </message>
    <message>
        <source>Start afresh. Default: skip finished inputs and resume unfinished ones.</source>
        <translation>Neu beginnen. Standard: fertige Eingaben überspringen, unfertige fortsetzen.</translation>
    </message>
    <message>
        <source>With one input: write NAME_pugmark.*, in place of any result of that name.</source>
        <translation>Bei einer Eingabe: NAME_pugmark.* schreiben; ersetzt ein gleichnamiges Ergebnis.</translation>
    </message>
    <message>
        <source>Also write a video with the poses drawn on it.</source>
        <translation>Auch ein Video mit eingezeichneten Posen schreiben.</translation>
    </message>
    <message>
        <source>Leave less confident points out of that video. Default: 0.3.</source>
        <translation>Punkte mit geringerer Konfidenz in diesem Video weglassen. Standard: 0.3.</translation>
    </message>
    <message>
        <source>Also write each frame&apos;s time in seconds.</source>
        <translation>Auch die Zeit jedes Bildes in Sekunden schreiben.</translation>
    </message>
    <message>
        <source>Write three header rows, as single-animal projects have.</source>
        <translation>Drei Kopfzeilen schreiben, wie in Einzeltierprojekten.</translation>
    </message>
    <message>
        <source>With --exact: write each frame&apos;s boxes and heatmaps there.</source>
        <translation>Mit --exact: Boxen und Heatmaps jedes Bildes dorthin schreiben.</translation>
    </message>
    <message>
        <source>First adapt the model to the first input, without labels. It is kept in --out.</source>
        <translation>Das Modell zuerst ohne Markierungen an die erste Eingabe anpassen. Es wird in --out abgelegt.</translation>
    </message>
    <message>
        <source>With --adapt: three rounds, from the surest points to the less sure.</source>
        <translation>Mit --adapt: drei Runden, von den sichersten zu den weniger sicheren Punkten.</translation>
    </message>
    <message>
        <source>Describe the board with one of --chessboard, --charuco and --board.</source>
        <translation>Beschreiben Sie die Tafel entweder mit --chessboard, mit --charuco oder mit --board.</translation>
    </message>
    <message>
        <source>%1 takes columns and rows and needs --square, as in %1 9x6 --square 30.</source>
        <translation>%1 erwartet Spalten und Zeilen und braucht --square, etwa %1 9x6 --square 30.</translation>
    </message>
    <message>
        <source>Give either pictures of a board for each camera, or --lenses and --points.</source>
        <translation>Geben Sie entweder für jede Kamera Bilder einer Tafel an oder --lenses und --points.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>RMS-Fehler</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brennweite</translation>
    </message>
    <message>
        <source>Distance from the first</source>
        <translation>Abstand zur ersten</translation>
    </message>
    <message>
        <source>Wrote %1, with an RMS error of %2.</source>
        <translation>%1 geschrieben, mit einem RMS-Fehler von %2.</translation>
    </message>
    <message>
        <source>Find the lenses and places of several cameras, from a board or from points in the scene.</source>
        <translation>Objektivdaten und Positionen mehrerer Kameras bestimmen, mit einer Tafel oder Punkten der Szene.</translation>
    </message>
    <message>
        <source>For each camera a video or pictures of the board, if need be as CAMERA=PATH.</source>
        <translation>Je Kamera ein Video oder Bilder der Tafel, bei Bedarf als CAMERA=PATH.</translation>
    </message>
    <message>
        <source>The calibration, in Anipose&apos;s format.</source>
        <translation>Die Kalibrierung im Anipose-Format.</translation>
    </message>
    <message>
        <source>A chessboard with so many inner corners across and down.</source>
        <translation>Ein Schachbrett mit so vielen inneren Ecken in Breite und Höhe.</translation>
    </message>
    <message>
        <source>A ChArUco board with so many squares across and down.</source>
        <translation>Eine ChArUco-Tafel mit so vielen Feldern in Breite und Höhe.</translation>
    </message>
    <message>
        <source>The side of a square. Its unit becomes that of the 3D points.</source>
        <translation>Die Seitenlänge eines Feldes. Ihre Einheit gilt auch für die 3D-Punkte.</translation>
    </message>
    <message>
        <source>The side of a ChArUco marker. Default: three quarters of a square.</source>
        <translation>Die Seitenlänge eines ChArUco-Markers. Standard: drei Viertel eines Feldes.</translation>
    </message>
    <message>
        <source>The ChArUco markers, from 4x4_50 (default) to 7x7_1000.</source>
        <translation>Die ChArUco-Marker, von 4x4_50 (Standard) bis 7x7_1000.</translation>
    </message>
    <message>
        <source>Take the board from Anipose&apos;s config.toml or sleap-anipose&apos;s board.toml.</source>
        <translation>Die Tafel aus config.toml (Anipose) oder board.toml (sleap-anipose) übernehmen.</translation>
    </message>
    <message>
        <source>standard (default), simple (one focal length and k1) or full (with k3).</source>
        <translation>standard (Vorgabe), simple (eine Brennweite und k1) oder full (mit k3).</translation>
    </message>
    <message>
        <source>Search so many frames, evenly spread. Default: 200.</source>
        <translation>So viele gleichmäßig verteilte Bilder durchsuchen. Standard: 200.</translation>
    </message>
    <message>
        <source>Place the cameras by scene points: columns camera, x, y, z, u, v.</source>
        <translation>Die Kameras anhand von Szenenpunkten verorten: Spalten camera, x, y, z, u, v.</translation>
    </message>
    <message>
        <source>With --points: take the lenses from this calibration, not from a board.</source>
        <translation>Mit --points: Objektivdaten aus dieser Kalibrierung statt von einer Tafel übernehmen.</translation>
    </message>
    <message>
        <source>%1 takes a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 erwartet eine ganze Zahl von %2 bis %3, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 erwartet eine Zahl von %2 bis %3, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 takes one of %2, not &quot;%3&quot;.</source>
        <translation>%1 erwartet einen der Werte %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>The memory ran out. Close other programs and try again.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Programme und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>An internal error occurred; please report it: %1</source>
        <translation>Ein interner Fehler ist aufgetreten; bitte melden Sie ihn: %1</translation>
    </message>
    <message>
        <source>auto (default), cpu, cuda or cuda:N.</source>
        <translation>auto (Standard), cpu, cuda oder cuda:N.</translation>
    </message>
    <message>
        <source>auto (default), float32, bfloat16 or float16; to analyse videos, also int8.</source>
        <translation>auto (Standard), float32, bfloat16 oder float16; zur Videoanalyse auch int8.</translation>
    </message>
    <message>
        <source>--device takes auto, cpu, cuda or cuda:N, not &quot;%1&quot;.</source>
        <translation>--device erwartet auto, cpu, cuda oder cuda:N, nicht „%1“.</translation>
    </message>
    <message>
        <source>A command must come first.</source>
        <translation>Am Anfang muss ein Befehl stehen.</translation>
    </message>
    <message>
        <source>Pugmark finds the poses of animals in videos. Without a command it opens its window.</source>
        <translation>Pugmark findet die Posen von Tieren in Videos. Ohne Befehl öffnet es sein Fenster.</translation>
    </message>
    <message>
        <source>Open this video or folder in the window.</source>
        <translation>Dieses Video oder diesen Ordner im Fenster öffnen.</translation>
    </message>
    <message>
        <source>Open it in the window and analyze it at once.</source>
        <translation>Im Fenster öffnen und sofort analysieren.</translation>
    </message>
    <message>
        <source>Open the synthetic sample in the window.</source>
        <translation>Das synthetische Beispiel im Fenster öffnen.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Die Version ausgeben.</translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation>Das Ergebnis als ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command. The commands are %2.</source>
        <translation>„%1“ ist kein Befehl. Die Befehle sind %2.</translation>
    </message>
    <message>
        <source>Standard output cannot be written. Check where it is sent.</source>
        <translation>Die Standardausgabe ist nicht beschreibbar. Prüfen Sie, wohin sie umgeleitet wird.</translation>
    </message>
    <message>
        <source>%1 See `%2 --help`.</source>
        <translation>%1 Siehe `%2 --help`.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1, %2/s, %3 left</source>
        <translation>%1, %2/s, noch %3</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>%1 [y/N] </source>
        <translation>%1 [ja/N] </translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>Wrote the labels of %1 frames to %2</source>
        <translation>Markierungen von %1 Bildern in %2 geschrieben</translation>
    </message>
    <message>
        <source>Wrote %1 frames to %2</source>
        <translation>%1 Bilder in %2 geschrieben</translation>
    </message>
    <message>
        <source>Convert poses or labels to another format.</source>
        <translation>Posen oder Markierungen in ein anderes Format umwandeln.</translation>
    </message>
    <message>
        <source>Poses, labels or a Pugmark project. The format is told by the content.</source>
        <translation>Posen, Markierungen oder ein Pugmark-Projekt. Das Format wird am Inhalt erkannt.</translation>
    </message>
    <message>
        <source>What to write: .csv or .h5 (DeepLabCut), .slp (SLEAP) or .json (COCO).</source>
        <translation>Die Zieldatei: .csv oder .h5 (DeepLabCut), .slp (SLEAP) oder .json (COCO).</translation>
    </message>
    <message>
        <source>The format, whatever the ending: %1.</source>
        <translation>Das Format, unabhängig von der Endung: %1.</translation>
    </message>
    <message>
        <source>The video of the poses; it also chooses among several in IN.</source>
        <translation>Das Video zu den Posen; wählt auch eines von mehreren in IN aus.</translation>
    </message>
    <message>
        <source>Frames a second, for a tidy CSV&apos;s times. Default: the video&apos;s own times.</source>
        <translation>Bilder pro Sekunde, für die Zeiten einer Tidy-CSV. Standard: die Zeiten des Videos.</translation>
    </message>
    <message>
        <source>Write the poses, not the labels, when IN has both and OUT is .slp.</source>
        <translation>Posen statt Markierungen schreiben, wenn IN beides enthält und OUT auf .slp endet.</translation>
    </message>
    <message>
        <source>Stopped early. Go on with `pugmark train --resume` and the same --out.</source>
        <translation>Vorzeitig gestoppt. Setzen Sie mit `pugmark train --resume` und demselben --out fort.</translation>
    </message>
    <message>
        <source>Stopped before the first step, so no model was written.</source>
        <translation>Vor dem ersten Schritt gestoppt; es wurde kein Modell gespeichert.</translation>
    </message>
    <message>
        <source>Use the model with --model %1</source>
        <translation>Verwenden Sie das Modell mit --model %1</translation>
    </message>
    <message>
        <source>Teach a fast, small model from a large model&apos;s predictions on your videos.</source>
        <translation>Ein schnelles, kleines Modell mit den Vorhersagen eines großen für Ihre Videos trainieren.</translation>
    </message>
    <message>
        <source>Videos of the study.</source>
        <translation>Videos der Studie.</translation>
    </message>
    <message>
        <source>The teacher (default: the best installed for mice).</source>
        <translation>Das Lehrermodell (Standard: das beste installierte für Mäuse).</translation>
    </message>
    <message>
        <source>The teacher&apos;s detector (default: the model&apos;s own).</source>
        <translation>Der Detektor des Lehrermodells (Standard: sein eigener).</translation>
    </message>
    <message>
        <source>The most animals in a video (default %1).</source>
        <translation>Höchstzahl der Tiere in einem Video (Standard: %1).</translation>
    </message>
    <message>
        <source>Frames for the teacher to label, in all (default %1).</source>
        <translation>Bilder, die das Lehrermodell insgesamt markiert (Standard: %1).</translation>
    </message>
    <message>
        <source>Steps for the pose network (default: by the number of frames).</source>
        <translation>Schritte für das Posennetz (Standard: je nach Zahl der Bilder).</translation>
    </message>
    <message>
        <source>Steps for the detector (default: none if it finds the animals).</source>
        <translation>Schritte für den Detektor (Standard: keine, wenn er die Tiere findet).</translation>
    </message>
    <message>
        <source>Scored behaviour, matched to the poses by name or else by order. Default: the project&apos;s.</source>
        <translation>Kodiertes Verhalten, den Posen nach Name, sonst nach Reihenfolge zugeordnet. Standard: aus dem Projekt.</translation>
    </message>
    <message>
        <source>Those to learn. Default: all that were scored.</source>
        <translation>Die zu lernenden Verhaltensweisen. Standard: alle kodierten.</translation>
    </message>
    <message>
        <source>general (default) suits any skeleton; sturman is the paper&apos;s 22.</source>
        <translation>general (Standard) passt zu jedem Skelett; sturman sind die 22 Merkmale der Publikation.</translation>
    </message>
    <message>
        <source>Default: 0.95 for Sturman&apos;s own points, else 0.3.</source>
        <translation>Standard: 0.95 für Sturmans eigene Punkte, sonst 0.3.</translation>
    </message>
    <message>
        <source>Learn a CEBRA embedding of the features first, and classify that.</source>
        <translation>Zuerst eine CEBRA-Einbettung der Merkmale lernen und diese klassifizieren.</translation>
    </message>
    <message>
        <source>Default: 500. The paper&apos;s is 5000.</source>
        <translation>Standard: 500. In der Publikation: 5000.</translation>
    </message>
    <message>
        <source>Default: 256. The paper&apos;s is 4096.</source>
        <translation>Standard: 256. In der Publikation: 4096.</translation>
    </message>
    <message>
        <source>Its learning rate. Default: 0.003. The paper&apos;s is 0.0001.</source>
        <translation>Ihre Lernrate. Standard: 0.003. In der Publikation: 0.0001.</translation>
    </message>
    <message>
        <source>Of the classifier&apos;s training. Default: by the number of frames.</source>
        <translation>Für das Training des Klassifikators. Standard: je nach Zahl der Bilder.</translation>
    </message>
    <message>
        <source>Default: 1.</source>
        <translation>Standard: 1.</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Kodierungen</translation>
    </message>
    <message>
        <source>Rater</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>Learnt %1 from %2 frames: %3</source>
        <translation>%1 aus %2 Bildern gelernt: %3</translation>
    </message>
    <message>
        <source>%1 is for training, and cannot go with --model.</source>
        <translation>%1 dient dem Training und ist nicht mit --model kombinierbar.</translation>
    </message>
    <message>
        <source>Train a behaviour classifier on scored recordings.</source>
        <translation>Einen Verhaltensklassifikator mit kodierten Aufnahmen trainieren.</translation>
    </message>
    <message>
        <source>The classifier to write.</source>
        <translation>Die Zieldatei für den Klassifikator.</translation>
    </message>
    <message>
        <source>Find bouts with a trained classifier.</source>
        <translation>Episoden mit einem trainierten Klassifikator finden.</translation>
    </message>
    <message>
        <source>A classifier made by `pugmark ethogram train`.</source>
        <translation>Ein mit `pugmark ethogram train` erstellter Klassifikator.</translation>
    </message>
    <message>
        <source>Where to write the bouts.</source>
        <translation>Die Zieldatei für die Episoden.</translation>
    </message>
    <message>
        <source>Also write each frame&apos;s CEBRA embedding, with x and y to plot.</source>
        <translation>Auch die CEBRA-Einbettung jedes Bildes schreiben, mit x und y für Diagramme.</translation>
    </message>
    <message>
        <source>Measure a classifier&apos;s F1, leaving out one recording at a time.</source>
        <translation>Den F1-Wert eines Klassifikators messen, wobei jeweils eine Aufnahme ausgelassen wird.</translation>
    </message>
    <message>
        <source>Test this finished classifier, and train none.</source>
        <translation>Diesen fertigen Klassifikator testen und keinen trainieren.</translation>
    </message>
    <message>
        <source>Also write the bouts that were found.</source>
        <translation>Auch die gefundenen Episoden schreiben.</translation>
    </message>
    <message>
        <source>Wrote %1 features of %2 frames: %3</source>
        <translation>%1 Merkmale von %2 Bildern geschrieben: %3</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegen %2</translation>
    </message>
    <message>
        <source>Say what to do, such as rules, train, predict or evaluate.</source>
        <translation>Geben Sie eine Aktion an, etwa rules, train, predict oder evaluate.</translation>
    </message>
    <message>
        <source>Find moving, freezing, zone visits and social contacts by rules, with no training.</source>
        <translation>Bewegung, Freezing, Zonenbesuche und Sozialkontakte mit Regeln finden, ohne Training.</translation>
    </message>
    <message>
        <source>Default: the project&apos;s rules, or one of each kind.</source>
        <translation>Standard: die Regeln des Projekts oder eine von jeder Art.</translation>
    </message>
    <message>
        <source>Also write the rules that were used, to edit.</source>
        <translation>Auch die verwendeten Regeln zum Bearbeiten schreiben.</translation>
    </message>
    <message>
        <source>Pixels in one unit of length, for rules in that unit.</source>
        <translation>Pixel je Längeneinheit, für Regeln in dieser Einheit.</translation>
    </message>
    <message>
        <source>Write the features that a classifier or a posture map reads, a row for each frame.</source>
        <translation>Die Merkmale schreiben, die ein Klassifikator oder eine Haltungskarte liest, eine Zeile je Bild.</translation>
    </message>
    <message>
        <source>Where to write them.</source>
        <translation>Die Zieldatei.</translation>
    </message>
    <message>
        <source>general (default), sturman or posture.</source>
        <translation>general (Standard), sturman oder posture.</translation>
    </message>
    <message>
        <source>Which individual. Default: the first.</source>
        <translation>Das Individuum. Standard: das erste.</translation>
    </message>
    <message>
        <source>Frames a second. Default: the video&apos;s, if it is known.</source>
        <translation>Bilder pro Sekunde. Standard: wie im Video, sofern bekannt.</translation>
    </message>
    <message>
        <source>JSON with body parts and the arena. Default: the project&apos;s.</source>
        <translation>JSON mit Körperteilen und Arena. Standard: aus dem Projekt.</translation>
    </message>
    <message>
        <source>Frames a second, for times in seconds. Default: the file&apos;s.</source>
        <translation>Bilder pro Sekunde, für Zeiten in Sekunden. Standard: aus der Datei.</translation>
    </message>
    <message>
        <source>Only this recording or observation.</source>
        <translation>Nur diese Aufnahme oder Beobachtung.</translation>
    </message>
    <message>
        <source>In a table of frames, each column is a rater, not a behaviour.</source>
        <translation>In einer Bildtabelle steht jede Spalte für einen Beobachter, nicht für ein Verhalten.</translation>
    </message>
    <message>
        <source>Read scored behaviour, show its time budget, and write it in another format.</source>
        <translation>Kodiertes Verhalten lesen, sein Zeitbudget zeigen und es in einem anderen Format schreiben.</translation>
    </message>
    <message>
        <source>From BORIS, the Caltech annotator, a table or a project.</source>
        <translation>Aus BORIS, dem Caltech-Annotator, einer Tabelle oder einem Projekt.</translation>
    </message>
    <message>
        <source>The CSV file to write.</source>
        <translation>Die zu schreibende CSV-Datei.</translation>
    </message>
    <message>
        <source>Compare raters, or a rater and a model, frame by frame: F1, kappa and confusion.</source>
        <translation>Beobachter miteinander oder mit einem Modell Bild für Bild vergleichen: F1, Kappa und Konfusionsmatrix.</translation>
    </message>
    <message>
        <source>Files or projects with two raters or more among them.</source>
        <translation>Dateien oder Projekte mit zusammen mindestens zwei Beobachtern.</translation>
    </message>
    <message>
        <source>Those to compare. Default: all.</source>
        <translation>Wer verglichen wird. Standard: alle.</translation>
    </message>
    <message>
        <source>Find, learn, compare and convert bouts of behaviour.</source>
        <translation>Verhaltensepisoden finden, lernen, vergleichen und umwandeln.</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(keine)</translation>
    </message>
    <message>
        <source>Frames scored as ↓, found as →</source>
        <translation>Bilder kodiert als ↓, erkannt als →</translation>
    </message>
    <message>
        <source>Pose files, folders of results or projects.</source>
        <translation>Posendateien, Ergebnisordner oder Projekte.</translation>
    </message>
    <message>
        <source>Frames a second: one for all, or one for each. Default: the video&apos;s.</source>
        <translation>Bilder pro Sekunde: ein Wert für alle oder je einer. Standard: wie im Video.</translation>
    </message>
    <message>
        <source>JSON with body parts, zones and the like. Default: the project&apos;s.</source>
        <translation>JSON mit Körperteilen, Zonen usw. Standard: aus dem Projekt.</translation>
    </message>
    <message>
        <source>--fps takes one value, or one for each of the %1 recordings.</source>
        <translation>--fps erwartet einen Wert oder je einen für die %1 Aufnahmen.</translation>
    </message>
    <message>
        <source>%1: the frame rate is unknown, and is taken for %2. Give --fps.</source>
        <translation>%1: Die Bildrate ist unbekannt; angenommen wird %2. Geben Sie --fps an.</translation>
    </message>
    <message>
        <source>Whose scores, or which Caltech stream, such as S1.</source>
        <translation>Wessen Kodierung oder welcher Caltech-Stream, etwa S1.</translation>
    </message>
    <message>
        <source>Labels that mean &quot;not scored&quot;: their frames do not count.</source>
        <translation>Bezeichnungen für „nicht kodiert“: Ihre Bilder zählen nicht.</translation>
    </message>
    <message>
        <source>Where these behaviours overlap in a file, the later row holds.</source>
        <translation>Überlappen sich diese Verhaltensweisen in einer Datei, gilt die spätere Zeile.</translation>
    </message>
    <message>
        <source>intervals (default), frames, boris-tabular or boris-aggregated.</source>
        <translation>intervals (Standard), frames, boris-tabular oder boris-aggregated.</translation>
    </message>
    <message>
        <source>Also write the time budget and the bout lengths.</source>
        <translation>Auch Zeitbudget und Episodendauern schreiben.</translation>
    </message>
    <message>
        <source>Also write how often each behaviour follows each other.</source>
        <translation>Auch schreiben, wie oft welches Verhalten auf welches folgt.</translation>
    </message>
    <message>
        <source>it may hold a person&apos;s scores, which results never replace. Choose another name, or delete it first.</source>
        <translation>Die Datei könnte manuelle Kodierungen enthalten, die nie durch Ergebnisse ersetzt werden. Wählen Sie einen anderen Namen oder löschen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>%1 takes a file that ends in .%2, not &quot;%3&quot;.</source>
        <translation>%1 erwartet eine Datei mit der Endung .%2, nicht „%3“.</translation>
    </message>
    <message>
        <source>it holds poses, which are never replaced. Choose another name.</source>
        <translation>Die Datei enthält Posen, die nie ersetzt werden. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 is named for two results. Give each its own file.</source>
        <translation>%1 ist für zwei Ergebnisse angegeben. Geben Sie jedem eine eigene Datei.</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>Verhalten</translation>
    </message>
    <message>
        <source>Bouts</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>Mean bout (s)</source>
        <translation>Mittl. Episode (s)</translation>
    </message>
    <message>
        <source>Coverage (%)</source>
        <translation>Abdeckung (%)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>All frames together</source>
        <translation>Alle Bilder zusammen</translation>
    </message>
    <message>
        <source>Mean of the recordings</source>
        <translation>Mittel der Aufnahmen</translation>
    </message>
    <message>
        <source>Mean F1: %1</source>
        <translation>Mittlerer F1-Wert: %1</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>Gestoppt. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>--name takes a region&apos;s number and a name, as in 3=rearing, not &quot;%1&quot;.</source>
        <translation>--name erwartet die Nummer einer Region und einen Namen, etwa 3=Aufrichten, nicht „%1“.</translation>
    </message>
    <message>
        <source>There is no region %1: the map has %2.</source>
        <translation>Es gibt keine Region %1: Die Karte hat %2.</translation>
    </message>
    <message>
        <source>posture %1</source>
        <translation>Haltung %1</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Example frames</source>
        <translation>Beispielbilder</translation>
    </message>
    <message>
        <source>Discover recurring postures, and turn those that you name into behaviours.</source>
        <translation>Wiederkehrende Haltungen entdecken und die von Ihnen benannten zu Verhaltensweisen machen.</translation>
    </message>
    <message>
        <source>Write each frame&apos;s place on the map, and its region.</source>
        <translation>Für jedes Bild die Lage auf der Karte und die Region schreiben.</translation>
    </message>
    <message>
        <source>Name region N. Default: each is a behaviour of its own.</source>
        <translation>Region N benennen. Standard: Jede ist ein eigenes Verhalten.</translation>
    </message>
    <message>
        <source>The shortest bout, and the shortest break. Default: 0.2.</source>
        <translation>Die kürzeste Episode und die kürzeste Pause. Standard: 0.2.</translation>
    </message>
    <message>
        <source>Wider gives fewer regions. Default: 0.03.</source>
        <translation>Breiter ergibt weniger Regionen. Standard: 0.03.</translation>
    </message>
    <message>
        <source>Of t-SNE. Default: 80.</source>
        <translation>Für t-SNE. Standard: 80.</translation>
    </message>
    <message>
        <source>How many frames lay out the map. Default: 3000.</source>
        <translation>Aus wie vielen Bildern die Karte entsteht. Standard: 3000.</translation>
    </message>
    <message>
        <source>--zone takes NAME=X,Y,Z, then a radius or a box&apos;s three sides if wanted, as in drinking=120,40,15,20, not &quot;%1&quot;.</source>
        <translation>--zone erwartet NAME=X,Y,Z und optional einen Radius oder die drei Kanten eines Quaders, etwa Trinken=120,40,15,20, nicht „%1“.</translation>
    </message>
    <message>
        <source>%1: body length %2, up (%3, %4, %5)</source>
        <translation>%1: Körperlänge %2, oben (%3, %4, %5)</translation>
    </message>
    <message>
        <source>%1: the spectrum peaks at %2 Hz, with %3 rad²/Hz</source>
        <translation>%1: Maximum des Spektrums bei %2 Hz, mit %3 rad²/Hz</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Schwanz</translation>
    </message>
    <message>
        <source>its tail cannot be measured, which takes a point at the tail&apos;s base and another with &quot;tail&quot; in its name.</source>
        <translation>Der Schwanz lässt sich nicht messen; dazu braucht es einen Punkt am Schwanzansatz und einen weiteren mit „tail“ im Namen.</translation>
    </message>
    <message>
        <source>No rule applies to one animal without a tracked tail. Give --zone or --postures.</source>
        <translation>Für ein einzelnes Tier ohne verfolgten Schwanz gilt keine Regel. Geben Sie --zone oder --postures an.</translation>
    </message>
    <message>
        <source>Find behaviour in 3D: zones, social contacts, tail wagging and postures.</source>
        <translation>Verhalten in 3D finden: Zonen, Sozialkontakte, Schwanzwedeln und Haltungen.</translation>
    </message>
    <message>
        <source>Tables of 3D points, as triangulate and fit-mesh write them.</source>
        <translation>Tabellen mit 3D-Punkten, wie triangulate und fit-mesh sie schreiben.</translation>
    </message>
    <message>
        <source>Frames a second.</source>
        <translation>Bilder pro Sekunde.</translation>
    </message>
    <message>
        <source>Zones and thresholds. Default: MAMMAL&apos;s, in body lengths.</source>
        <translation>Zonen und Schwellen. Standard: die von MAMMAL, in Körperlängen.</translation>
    </message>
    <message>
        <source>Write the settings that were used, to edit them.</source>
        <translation>Die verwendeten Einstellungen zum Bearbeiten schreiben.</translation>
    </message>
    <message>
        <source>A place for the nose. Add a radius, or a box&apos;s sides.</source>
        <translation>Ein Ort für die Nase. Ergänzen Sie einen Radius oder die Kanten eines Quaders.</translation>
    </message>
    <message>
        <source>In the calibration&apos;s unit. Default: from nose to tail base.</source>
        <translation>In der Einheit der Kalibrierung. Standard: von der Nase bis zum Schwanzansatz.</translation>
    </message>
    <message>
        <source>Write the tail angle of each frame.</source>
        <translation>Den Schwanzwinkel jedes Bildes schreiben.</translation>
    </message>
    <message>
        <source>Write the tail angle&apos;s power spectral density.</source>
        <translation>Die spektrale Leistungsdichte des Schwanzwinkels schreiben.</translation>
    </message>
    <message>
        <source>Also discover recurring postures, on one map for all the tables.</source>
        <translation>Auch wiederkehrende Haltungen entdecken, auf einer Karte für alle Tabellen.</translation>
    </message>
    <message>
        <source>Name region N of that map.</source>
        <translation>Region N dieser Karte benennen.</translation>
    </message>
    <message>
        <source>it holds no predictions. Give a file that an analysis wrote.</source>
        <translation>Die Datei enthält keine Vorhersagen. Geben Sie eine Datei aus einer Analyse an.</translation>
    </message>
    <message>
        <source>Stopped before the last picture.</source>
        <translation>Vor dem letzten Bild gestoppt.</translation>
    </message>
    <message>
        <source>none of its frames is labelled in %1. Check that both are of the same video.</source>
        <translation>Keines der Bilder ist in %1 markiert. Prüfen Sie, ob beide zum selben Video gehören.</translation>
    </message>
    <message>
        <source>%1 is measured against the labels on %2.</source>
        <translation>%1 wird an den Markierungen in %2 gemessen.</translation>
    </message>
    <message>
        <source>it has poses for several videos. Choose one with --video: %1</source>
        <translation>Die Datei enthält Posen für mehrere Videos. Wählen Sie eines mit --video: %1</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>Geben Sie entweder %1 oder %2 an, nicht beides.</translation>
    </message>
    <message>
        <source>--baseline-detector goes with --baseline.</source>
        <translation>--baseline-detector gilt nur mit --baseline.</translation>
    </message>
    <message>
        <source>--video goes with --poses or --baseline-poses.</source>
        <translation>--video gilt nur mit --poses oder --baseline-poses.</translation>
    </message>
    <message>
        <source>--per-frame and --per-point need a file each.</source>
        <translation>--per-frame und --per-point brauchen je eine eigene Datei.</translation>
    </message>
    <message>
        <source>%1 on %2 pictures: it missed %3 of %4 animals. Errors on the others:
</source>
        <translation>%1 auf %2 Bildern: %3 von %4 Tieren übersehen. Fehler bei den übrigen:
</translation>
    </message>
    <message>
        <source>Worst pictures:</source>
        <translation>Schlechteste Bilder:</translation>
    </message>
    <message>
        <source>Furthest from %1:</source>
        <translation>Größte Abweichung von %1:</translation>
    </message>
    <message>
        <source>Labels that look wrong (%1 in all):
</source>
        <translation>Verdächtige Markierungen (insgesamt %1):
</translation>
    </message>
    <message>
        <source>nothing in it is labelled, so nothing can be measured. Label a few frames.</source>
        <translation>Darin ist nichts markiert, daher lässt sich nichts messen. Markieren Sie einige Bilder.</translation>
    </message>
    <message>
        <source>Measure a model or a pose file against labels, and compare it with another.</source>
        <translation>Ein Modell oder eine Posendatei an Markierungen messen und mit anderen vergleichen.</translation>
    </message>
    <message>
        <source>A Pugmark project, or a label set: DeepLabCut, SLEAP, YOLO-pose or COCO.</source>
        <translation>Ein Pugmark-Projekt oder ein Markierungssatz: DeepLabCut, SLEAP, YOLO-pose oder COCO.</translation>
    </message>
    <message>
        <source>Measure this pose file instead of a model.</source>
        <translation>Diese Posendatei statt eines Modells messen.</translation>
    </message>
    <message>
        <source>Pair a label with a keypoint of the model; LABEL= leaves it out.</source>
        <translation>Eine Markierung einem Körperpunkt des Modells zuordnen; LABEL= lässt sie weg.</translation>
    </message>
    <message>
        <source>A conversion table (default: the one the model was trained with).</source>
        <translation>Eine Zuordnungstabelle (Standard: die aus dem Training des Modells).</translation>
    </message>
    <message>
        <source>A model to compare with, and to check for forgetting against.</source>
        <translation>Ein Modell zum Vergleichen und zum Prüfen auf Vergessen.</translation>
    </message>
    <message>
        <source>The baseline&apos;s detector (default: its own).</source>
        <translation>Der Detektor des Vergleichsmodells (Standard: sein eigener).</translation>
    </message>
    <message>
        <source>A pose file to compare with.</source>
        <translation>Eine Posendatei zum Vergleichen.</translation>
    </message>
    <message>
        <source>As --map, for the baseline (default: as for the model).</source>
        <translation>Wie --map, für das Vergleichsmodell (Standard: wie beim Modell).</translation>
    </message>
    <message>
        <source>The video or folder that a pose file is of (default: by its name).</source>
        <translation>Das Video oder der Ordner zur Posendatei (Standard: nach ihrem Namen).</translation>
    </message>
    <message>
        <source>Look for this many in each picture (default: as many as are labelled).</source>
        <translation>So viele in jedem Bild suchen (Standard: so viele, wie markiert sind).</translation>
    </message>
    <message>
        <source>Pictures in each list (default: 5).</source>
        <translation>Bilder je Liste (Standard: 5).</translation>
    </message>
    <message>
        <source>Write each picture&apos;s error to a CSV file.</source>
        <translation>Den Fehler jedes Bildes in eine CSV-Datei schreiben.</translation>
    </message>
    <message>
        <source>Write each label&apos;s error to a CSV file.</source>
        <translation>Den Fehler jeder Markierung in eine CSV-Datei schreiben.</translation>
    </message>
    <message>
        <source>Of OKS (default: 0.1; AP-10K&apos;s for SuperAnimal-Quadruped).</source>
        <translation>Für OKS (Standard: 0.1; bei SuperAnimal-Quadruped die Werte von AP-10K).</translation>
    </message>
    <message>
        <source>PCK&apos;s limit, as a share of the animal&apos;s diagonal (default: 0.1).</source>
        <translation>Die PCK-Grenze als Anteil der Tierdiagonale (Standard: 0.1).</translation>
    </message>
    <message>
        <source>Two labels whose distance is the unit (default: nose, and eye or tail base).</source>
        <translation>Zwei Markierungen, deren Abstand die Einheit ist (Standard: Nase und Auge oder Schwanzansatz).</translation>
    </message>
    <message>
        <source>The labels of nose, neck and tail base (default: by their names).</source>
        <translation>Die Markierungen für Nase, Nacken und Schwanzansatz (Standard: nach ihren Namen).</translation>
    </message>
    <message>
        <source>For the share within 8% (default: the longest in each video).</source>
        <translation>Für den Anteil innerhalb von 8 % (Standard: die größte Länge in jedem Video).</translation>
    </message>
    <message>
        <source>A less confident point counts as dropped (default: 0.05).</source>
        <translation>Ein Punkt mit geringerer Konfidenz gilt als ausgefallen (Standard: 0.05).</translation>
    </message>
    <message>
        <source>--out takes a file that ends in .csv or .h5, not &quot;%1&quot;.</source>
        <translation>--out erwartet eine Datei mit der Endung .csv oder .h5, nicht „%1“.</translation>
    </message>
    <message>
        <source>Wrote %1 frames to %2
Filters: %3</source>
        <translation>%1 Bilder in %2 geschrieben
Filter: %3</translation>
    </message>
    <message>
        <source>Write a filtered copy of poses.</source>
        <translation>Eine gefilterte Kopie von Posen schreiben.</translation>
    </message>
    <message>
        <source>The .csv or .h5 file to write, in DeepLabCut&apos;s layout.</source>
        <translation>Die zu schreibende .csv- oder .h5-Datei im DeepLabCut-Format.</translation>
    </message>
    <message>
        <source>--floor takes z, or A,B,C,D such that Ax + By + Cz + D grows with the height and is 0 on the floor, not &quot;%1&quot;.</source>
        <translation>--floor erwartet z oder A,B,C,D, wobei Ax + By + Cz + D mit der Höhe wächst und am Boden 0 ist, nicht „%1“.</translation>
    </message>
    <message>
        <source>Median error</source>
        <translation>Medianfehler</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <source>%1 (left out)</source>
        <translation>%1 (weggelassen)</translation>
    </message>
    <message>
        <source>Body: %1. Animals: %2. Frames: %3. Lost and found again: %4.
Wrote %5 and %6.</source>
        <translation>Körper: %1. Tiere: %2. Bilder: %3. Verloren und wiedergefunden: %4.
%5 und %6 geschrieben.</translation>
    </message>
    <message>
        <source>The meshes are in %1.</source>
        <translation>Die Meshes liegen in %1.</translation>
    </message>
    <message>
        <source>Fit an articulated body to each animal that several calibrated cameras see.</source>
        <translation>An jedes Tier, das mehrere kalibrierte Kameras sehen, einen Gelenkkörper anpassen.</translation>
    </message>
    <message>
        <source>A body model&apos;s folder. Default: a simple body made from the skeleton.</source>
        <translation>Der Ordner eines Körpermodells. Standard: ein einfacher Körper aus dem Skelett.</translation>
    </message>
    <message>
        <source>Silhouettes: for a camera, a folder of mask images or a COCO file.</source>
        <translation>Silhouetten: je Kamera ein Ordner mit Maskenbildern oder eine COCO-Datei.</translation>
    </message>
    <message>
        <source>Silhouettes from what moves in the --videos.</source>
        <translation>Silhouetten aus dem, was sich in den --videos bewegt.</translation>
    </message>
    <message>
        <source>Pictures of the empty scene, to subtract from the --videos.</source>
        <translation>Bilder der leeren Szene, die von den --videos abgezogen werden.</translation>
    </message>
    <message>
        <source>The floor is Ax + By + Cz + D = 0, positive above; z stands for 0,0,1,0. Default: none.</source>
        <translation>Der Boden ist Ax + By + Cz + D = 0, darüber positiv; z steht für 0,0,1,0. Standard: keiner.</translation>
    </message>
    <message>
        <source>Let the bones of --body stretch, as a mouse&apos;s body does.</source>
        <translation>Die Knochen von --body dehnbar machen, wie es ein Mauskörper ist.</translation>
    </message>
    <message>
        <source>Also write each frame&apos;s meshes as an OBJ file, into a new folder.</source>
        <translation>Auch die Meshes jedes Bildes als OBJ-Datei in einen neuen Ordner schreiben.</translation>
    </message>
    <message>
        <source>contacts</source>
        <translation>Aufsetzen</translation>
    </message>
    <message>
        <source>lifts</source>
        <translation>Abheben</translation>
    </message>
    <message>
        <source>No strides.</source>
        <translation>Keine Schrittzyklen.</translation>
    </message>
    <message>
        <source>%1, %2. A stride takes about %3 frames.</source>
        <translation>%1, %2. Ein Schrittzyklus dauert etwa %3 Bilder.</translation>
    </message>
    <message>
        <source>On a treadmill</source>
        <translation>Auf dem Laufband</translation>
    </message>
    <message>
        <source>Over the ground</source>
        <translation>Auf festem Boden</translation>
    </message>
    <message>
        <source>facing right</source>
        <translation>nach rechts gewandt</translation>
    </message>
    <message>
        <source>facing left</source>
        <translation>nach links gewandt</translation>
    </message>
    <message>
        <source>Name the paws or hooves with --limb and a point on the trunk with --reference. Choose among: %1.</source>
        <translation>Nennen Sie die Pfoten oder Hufe mit --limb und einen Punkt am Rumpf mit --reference. Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>The frame rate is unknown, so times are in frames. Give --fps for seconds.</source>
        <translation>Die Bildrate ist unbekannt, daher sind Zeiten in Bildern angegeben. Mit --fps erhalten Sie Sekunden.</translation>
    </message>
    <message>
        <source>%1 makes no whole stride; it is seen with %2 in %3% of the frames. Gait needs an animal that walks across the picture, seen from the side or from below.</source>
        <translation>%1 macht keinen ganzen Schrittzyklus und ist in %3 % der Bilder zusammen mit %2 zu sehen. Die Ganganalyse braucht ein Tier, das durch das Bild läuft, von der Seite oder von unten gesehen.</translation>
    </message>
    <message>
        <source>Find contacts, lifts and strides, over the ground or on a treadmill.</source>
        <translation>Aufsetzen, Abheben und Schrittzyklen finden, auf festem Boden oder dem Laufband.</translation>
    </message>
    <message>
        <source>Less confident points are missing. Default: chosen for each.</source>
        <translation>Punkte mit geringerer Konfidenz gelten als fehlend. Standard: je Punkt gewählt.</translation>
    </message>
    <message>
        <source>Also write a row for each stride.</source>
        <translation>Auch eine Zeile je Schrittzyklus schreiben.</translation>
    </message>
    <message>
        <source>Also write each limb&apos;s mean reach and height over the stride.</source>
        <translation>Auch mittlere Auslenkung und Höhe jeder Gliedmaße im Schrittzyklus schreiben.</translation>
    </message>
    <message>
        <source>[COMMAND]</source>
        <translation>[BEFEHL]</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>Aufruf: %1 [OPTIONEN]</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>Befehle, jeweils mit eigenem --help:</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>Beispiel:</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Scorer</source>
        <translation>Scorer</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Individuen</translation>
    </message>
    <message>
        <source>Keypoints</source>
        <translation>Körperpunkte</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Bilder pro Sekunde</translation>
    </message>
    <message>
        <source>Labelled animals</source>
        <translation>Markierte Tiere</translation>
    </message>
    <message>
        <source>Placed points</source>
        <translation>Gesetzte Punkte</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Videos</translation>
    </message>
    <message>
        <source>Pugmark project</source>
        <translation>Pugmark-Projekt</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>Analysen</translation>
    </message>
    <message>
        <source>3D poses</source>
        <translation>3D-Posen</translation>
    </message>
    <message>
        <source>First frame</source>
        <translation>Erstes Bild</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>Posen</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>Say what a video, pose file, label file or project holds.</source>
        <translation>Den Inhalt eines Videos, einer Posen- oder Markierungsdatei oder eines Projekts beschreiben.</translation>
    </message>
    <message>
        <source>A video, a folder of images, 2D or 3D poses, labels, a calibration or a project.</source>
        <translation>Ein Video, ein Bilderordner, 2D- oder 3D-Posen, Markierungen, eine Kalibrierung oder ein Projekt.</translation>
    </message>
    <message>
        <source>%1: no point is seen in two frames running, so there is no jitter to measure.</source>
        <translation>%1: Kein Punkt ist in zwei aufeinanderfolgenden Bildern zu sehen, daher lässt sich kein Jitter messen.</translation>
    </message>
    <message>
        <source>Mean jitter</source>
        <translation>Mittlerer Jitter</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>Mean hull area</source>
        <translation>Mittlere Hüllfläche</translation>
    </message>
    <message>
        <source>Dropped keypoints</source>
        <translation>Ausgefallene Punkte</translation>
    </message>
    <message>
        <source>Jitter of %1</source>
        <translation>Jitter von %1</translation>
    </message>
    <message>
        <source>Measure jitter, hull area and dropped keypoints, of raw poses unless filters are named.</source>
        <translation>Jitter, Hüllfläche und ausgefallene Punkte messen; ohne Angabe von Filtern an den Rohposen.</translation>
    </message>
    <message>
        <source>Another run to compare with. The filters apply to both.</source>
        <translation>Ein weiterer Lauf zum Vergleichen. Die Filter gelten für beide.</translation>
    </message>
    <message>
        <source>A less confident keypoint counts as dropped. Default: 0.1.</source>
        <translation>Ein Körperpunkt mit geringerer Konfidenz gilt als ausgefallen. Standard: 0.1.</translation>
    </message>
    <message>
        <source>Also write the three measures for each frame.</source>
        <translation>Auch die drei Messgrößen für jedes Bild schreiben.</translation>
    </message>
    <message>
        <source>Frames a second, for --butterworth. Default: the video&apos;s, if it is known.</source>
        <translation>Bilder pro Sekunde, für --butterworth. Standard: wie im Video, sofern bekannt.</translation>
    </message>
    <message>
        <source>No camera was found.</source>
        <translation>Keine Kamera gefunden.</translation>
    </message>
    <message>
        <source>--size takes a width and a height of at least 16, such as 640x480, not &quot;%1&quot;.</source>
        <translation>--size erwartet Breite und Höhe von mindestens 16, etwa 640x480, nicht „%1“.</translation>
    </message>
    <message>
        <source>%1 frames in %2 s with %3 (%4); %5 dropped, %6 with an animal.</source>
        <translation>%1 Bilder in %2 s mit %3 (%4); %5 verworfen, %6 mit Tier.</translation>
    </message>
    <message>
        <source>Latency: median %1 ms, 99th percentile %2 ms, worst %3 ms.</source>
        <translation>Latenz: Median %1 ms, 99. Perzentil %2 ms, Maximum %3 ms.</translation>
    </message>
    <message>
        <source>%1 frames are recorded in %2</source>
        <translation>%1 Bilder in %2 aufgezeichnet</translation>
    </message>
    <message>
        <source>--list takes no SOURCE.</source>
        <translation>--list erlaubt keine Angabe von SOURCE.</translation>
    </message>
    <message>
        <source>SOURCE is missing.</source>
        <translation>SOURCE fehlt.</translation>
    </message>
    <message>
        <source>With --json, standard output holds one object. Send the lines to a file.</source>
        <translation>Mit --json enthält die Standardausgabe ein einziges Objekt. Leiten Sie die Zeilen in eine Datei.</translation>
    </message>
    <message>
        <source>Find poses as they happen, and print a JSON line for each frame.</source>
        <translation>Posen in Echtzeit finden und für jedes Bild eine JSON-Zeile ausgeben.</translation>
    </message>
    <message>
        <source>camera (the first), a device such as /dev/video2, test-pattern, or a video to play at its own rate.</source>
        <translation>camera (die erste), ein Gerät wie /dev/video2, test-pattern oder ein Video, das in seiner Bildrate abgespielt wird.</translation>
    </message>
    <message>
        <source>List the cameras instead.</source>
        <translation>Stattdessen die Kameras auflisten.</translation>
    </message>
    <message>
        <source>A new file or a named pipe for the lines (default: standard output; with --json, nowhere).</source>
        <translation>Eine neue Datei oder eine benannte Pipe für die Zeilen (Standard: Standardausgabe; mit --json keine Ausgabe).</translation>
    </message>
    <message>
        <source>Also record the pictures in a new .mp4 or .mkv file.</source>
        <translation>Die Bilder auch in einer neuen .mp4- oder .mkv-Datei aufzeichnen.</translation>
    </message>
    <message>
        <source>End after this long (default: at Ctrl+C, or the video&apos;s end).</source>
        <translation>Nach dieser Dauer beenden (Standard: bei Strg+C oder am Ende des Videos).</translation>
    </message>
    <message>
        <source>Follow up to N animals (default 1).</source>
        <translation>Bis zu N Tiere verfolgen (Standard: 1).</translation>
    </message>
    <message>
        <source>Ask the camera for this size (default: as it is set).</source>
        <translation>Diese Größe von der Kamera anfordern (Standard: wie eingestellt).</translation>
    </message>
    <message>
        <source>Ask the camera for this rate (default: as it is set).</source>
        <translation>Diese Bildrate von der Kamera anfordern (Standard: wie eingestellt).</translation>
    </message>
    <message>
        <source>Ask the camera for compressed frames, which often allows a higher rate.</source>
        <translation>Komprimierte Bilder von der Kamera anfordern; das erlaubt oft eine höhere Bildrate.</translation>
    </message>
    <message>
        <source>this table names none of the labels (%1). Choose another one.</source>
        <translation>Diese Tabelle nennt keine der Markierungen (%1). Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>your table</source>
        <translation>Ihre Tabelle</translation>
    </message>
    <message>
        <source>its name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>its position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>no match</source>
        <translation>kein Treffer</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Markierung</translation>
    </message>
    <message>
        <source>Keypoint</source>
        <translation>Körperpunkt</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Grundlage</translation>
    </message>
    <message>
        <source>Affinity</source>
        <translation>Affinität</translation>
    </message>
    <message>
        <source>Distance, % of size</source>
        <translation>Abstand, % der Größe</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>weggelassen</translation>
    </message>
    <message>
        <source>this file exists. Choose a new name for the table.</source>
        <translation>Diese Datei gibt es schon. Wählen Sie einen neuen Namen für die Tabelle.</translation>
    </message>
    <message>
        <source>Find which of a model&apos;s keypoints your labels stand for.</source>
        <translation>Ermitteln, welchen Körperpunkten eines Modells Ihre Markierungen entsprechen.</translation>
    </message>
    <message>
        <source>A label set: Pugmark, DeepLabCut, SLEAP, YOLO-pose or COCO.</source>
        <translation>Ein Markierungssatz: Pugmark, DeepLabCut, SLEAP, YOLO-pose oder COCO.</translation>
    </message>
    <message>
        <source>Save the table, to edit and to give to `train --table`.</source>
        <translation>Die Tabelle speichern, zum Bearbeiten und für `train --table`.</translation>
    </message>
    <message>
        <source>Match by position even where a name is the model&apos;s.</source>
        <translation>Auch dann nach Position zuordnen, wenn das Modell den Namen kennt.</translation>
    </message>
    <message>
        <source>A conversion table whose pairs are settled.</source>
        <translation>Eine Zuordnungstabelle, deren Paare feststehen.</translation>
    </message>
    <message>
        <source>Settle one pair; LABEL= leaves it out.</source>
        <translation>Ein Paar festlegen; LABEL= lässt die Markierung weg.</translation>
    </message>
    <message>
        <source>The most pictures to look at (default %1).</source>
        <translation>Höchstzahl der betrachteten Bilder (Standard: %1).</translation>
    </message>
    <message>
        <source>--angle takes three keypoints, with the joint in the middle.</source>
        <translation>--angle erwartet drei Körperpunkte, mit dem Gelenk in der Mitte.</translation>
    </message>
    <message>
        <source>Filters: %1</source>
        <translation>Filter: %1</translation>
    </message>
    <message>
        <source>Measure distance, speed, heading, joint angles and time in zones.</source>
        <translation>Strecke, Geschwindigkeit, Ausrichtung, Gelenkwinkel und Zeit in Zonen messen.</translation>
    </message>
    <message>
        <source>Which individual. Default: all.</source>
        <translation>Das Individuum. Standard: alle.</translation>
    </message>
    <message>
        <source>Three keypoints for each angle, the joint second.</source>
        <translation>Drei Körperpunkte je Winkel, das Gelenk an zweiter Stelle.</translation>
    </message>
    <message>
        <source>Also write the measures for each frame.</source>
        <translation>Auch die Messgrößen für jedes Bild schreiben.</translation>
    </message>
    <message>
        <source>A pose file, a folder of results or a project.</source>
        <translation>Eine Posendatei, ein Ergebnisordner oder ein Projekt.</translation>
    </message>
    <message>
        <source>Which video, if a folder or a project has several.</source>
        <translation>Das Video, falls ein Ordner oder Projekt mehrere enthält.</translation>
    </message>
    <message>
        <source>JSON with the scale, filters, zones and the like. Default: the project&apos;s.</source>
        <translation>JSON mit Maßstab, Filtern, Zonen usw. Standard: aus dem Projekt.</translation>
    </message>
    <message>
        <source>Pixels in one unit of length. Default: lengths stay in pixels.</source>
        <translation>Pixel je Längeneinheit. Standard: Längen bleiben in Pixeln.</translation>
    </message>
    <message>
        <source>The unit of --scale. Default: cm.</source>
        <translation>Die Einheit von --scale. Standard: cm.</translation>
    </message>
    <message>
        <source>No filters. Naming any filter below turns the others off too.</source>
        <translation>Keine Filter. Auch die Angabe eines der folgenden Filter schaltet die übrigen aus.</translation>
    </message>
    <message>
        <source>Treat less confident points as missing.</source>
        <translation>Punkte mit geringerer Konfidenz als fehlend behandeln.</translation>
    </message>
    <message>
        <source>Fill gaps of at most N frames along a straight line.</source>
        <translation>Lücken von höchstens N Bildern linear füllen.</translation>
    </message>
    <message>
        <source>A running median of N frames, an odd number.</source>
        <translation>Gleitender Median über N Bilder (ungerade Zahl).</translation>
    </message>
    <message>
        <source>Savitzky-Golay smoothing over N frames, an odd number.</source>
        <translation>Savitzky-Golay-Glättung über N Bilder (ungerade Zahl).</translation>
    </message>
    <message>
        <source>A zero-lag Butterworth low-pass filter with this cut-off.</source>
        <translation>Phasenneutraler Butterworth-Tiefpass mit dieser Grenzfrequenz.</translation>
    </message>
    <message>
        <source>The order of --savgol or --butterworth. Default: 2.</source>
        <translation>Die Ordnung von --savgol oder --butterworth. Standard: 2.</translation>
    </message>
    <message>
        <source>Kalman smoothing.</source>
        <translation>Kalman-Glättung.</translation>
    </message>
    <message>
        <source>Of --kalman: smaller is smoother. Default: 0.3.</source>
        <translation>Für --kalman: Kleiner ist glatter. Standard: 0.3.</translation>
    </message>
    <message>
        <source>The paws or hooves whose gait is measured.</source>
        <translation>Die Pfoten oder Hufe, deren Gang gemessen wird.</translation>
    </message>
    <message>
        <source>A point on the trunk, such as the withers or the hip.</source>
        <translation>Ein Punkt am Rumpf, etwa Widerrist oder Hüfte.</translation>
    </message>
    <message>
        <source>automatic (default), or paper for the SuperAnimal paper&apos;s horse settings.</source>
        <translation>automatic (Standard) oder paper für die Pferde-Einstellungen der SuperAnimal-Publikation.</translation>
    </message>
    <message>
        <source>The way that the animal walks: automatic (default), right or left.</source>
        <translation>Die Laufrichtung des Tieres: automatic (Standard), right oder left.</translation>
    </message>
    <message>
        <source>--raw cannot go with a filter.</source>
        <translation>--raw ist nicht mit einem Filter kombinierbar.</translation>
    </message>
    <message>
        <source>Choose one of --savgol, --butterworth and --kalman.</source>
        <translation>Wählen Sie entweder --savgol, --butterworth oder --kalman.</translation>
    </message>
    <message>
        <source>--order needs --savgol or --butterworth.</source>
        <translation>--order braucht --savgol oder --butterworth.</translation>
    </message>
    <message>
        <source>--agility needs --kalman.</source>
        <translation>--agility braucht --kalman.</translation>
    </message>
    <message>
        <source>--unit needs --scale.</source>
        <translation>--unit braucht --scale.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Gestoppt.</translation>
    </message>
    <message>
        <source>%1: %2 is measured. --animal chooses among: %3.</source>
        <translation>%1: Gemessen wird %2. Mit --animal stehen zur Wahl: %3.</translation>
    </message>
    <message>
        <source>%1 takes a file that ends in .csv, not &quot;%2&quot;.</source>
        <translation>%1 erwartet eine Datei mit der Endung .csv, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigenes</translation>
    </message>
    <message>
        <source>Your own: %1, %2 points, training unfinished</source>
        <translation>Eigenes: %1, %2 Punkte, Training unvollendet</translation>
    </message>
    <message>
        <source>Your own: %1, %2 points</source>
        <translation>Eigenes: %1, %2 Punkte</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>Trainierbar</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>installed</source>
        <translation>installiert</translation>
    </message>
    <message>
        <source>not installed</source>
        <translation>nicht installiert</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Models are kept in %1</source>
        <translation>Die Modelle liegen in %1</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>When to pick it</source>
        <translation>Geeignet für</translation>
    </message>
    <message>
        <source>Each network alone, on %1. Frames have 640 x 480 pixels.</source>
        <translation>Jedes Netz für sich, auf %1. Die Bilder haben 640 x 480 Pixel.</translation>
    </message>
    <message>
        <source>To download: %1, about %2</source>
        <translation>Herunterzuladen: %1, etwa %2</translation>
    </message>
    <message>
        <source>Do you accept these terms?</source>
        <translation>Akzeptieren Sie diese Bedingungen?</translation>
    </message>
    <message>
        <source>Nothing was downloaded, as the terms were not accepted. If you accept them, add --accept-terms.</source>
        <translation>Es wurde nichts heruntergeladen, da die Bedingungen nicht akzeptiert wurden. Wenn Sie sie akzeptieren, ergänzen Sie --accept-terms.</translation>
    </message>
    <message>
        <source>Megabytes of %1</source>
        <translation>Megabyte von %1</translation>
    </message>
    <message>
        <source>The download of %1 was stopped. The same command goes on from there.</source>
        <translation>Der Download von %1 wurde gestoppt. Derselbe Befehl setzt dort fort.</translation>
    </message>
    <message>
        <source>There is no model named &quot;%1&quot; to download. `pugmark models list` shows the names.</source>
        <translation>Es gibt kein Modell namens „%1“ zum Herunterladen. `pugmark models list` zeigt die Namen.</translation>
    </message>
    <message>
        <source>%1 is installed: %2</source>
        <translation>%1 ist installiert: %2</translation>
    </message>
    <message>
        <source>Added %1 (%2): %3</source>
        <translation>%1 (%2) hinzugefügt: %3</translation>
    </message>
    <message>
        <source>there is no such folder. Check its name.</source>
        <translation>Diesen Ordner gibt es nicht. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>No SuperAnimal checkpoint was found. Name DeepLabCut&apos;s environment or folder to look there.</source>
        <translation>Kein SuperAnimal-Checkpoint gefunden. Nennen Sie die Umgebung oder den Ordner von DeepLabCut, um dort zu suchen.</translation>
    </message>
    <message>
        <source>Run this again with --add to copy them into Pugmark.</source>
        <translation>Wiederholen Sie den Befehl mit --add, um sie in Pugmark zu kopieren.</translation>
    </message>
    <message>
        <source>Removed %1</source>
        <translation>%1 entfernt</translation>
    </message>
    <message>
        <source>Copied to %1</source>
        <translation>Nach %1 kopiert</translation>
    </message>
    <message>
        <source>As `pugmark models list` shows it.</source>
        <translation>Wie von `pugmark models list` angezeigt.</translation>
    </message>
    <message>
        <source>List the installed models and those that can be downloaded.</source>
        <translation>Installierte und herunterladbare Modelle auflisten.</translation>
    </message>
    <message>
        <source>Time models on this computer, and say which to pick.</source>
        <translation>Das Tempo von Modellen auf diesem Computer messen und eines empfehlen.</translation>
    </message>
    <message>
        <source>A name or a path. Default: all that are installed, and the published pose models.</source>
        <translation>Ein Name oder Pfad. Standard: alle installierten und die veröffentlichten Posenmodelle.</translation>
    </message>
    <message>
        <source>Download a published model, and a detector if it has none yet.</source>
        <translation>Ein veröffentlichtes Modell herunterladen, dazu einen Detektor, falls er noch fehlt.</translation>
    </message>
    <message>
        <source>Accept the model&apos;s terms without being asked.</source>
        <translation>Die Bedingungen des Modells ohne Rückfrage akzeptieren.</translation>
    </message>
    <message>
        <source>Check a checkpoint or a trained model, and install a copy.</source>
        <translation>Einen Checkpoint oder ein trainiertes Modell prüfen und eine Kopie installieren.</translation>
    </message>
    <message>
        <source>A project, train folder or .pt file of DeepLabCut 3, a YOLOv8-pose file, or a folder made by `pugmark train`.</source>
        <translation>Ein Projekt, train-Ordner oder eine .pt-Datei von DeepLabCut 3, eine YOLOv8-pose-Datei oder ein Ordner von `pugmark train`.</translation>
    </message>
    <message>
        <source>Default: its published name, or else that of the file.</source>
        <translation>Standard: der veröffentlichte Name, sonst der Dateiname.</translation>
    </message>
    <message>
        <source>Replace an installed model of that name.</source>
        <translation>Ein installiertes Modell dieses Namens ersetzen.</translation>
    </message>
    <message>
        <source>Look for SuperAnimal checkpoints that DeepLabCut has downloaded.</source>
        <translation>Nach SuperAnimal-Checkpoints suchen, die DeepLabCut heruntergeladen hat.</translation>
    </message>
    <message>
        <source>Look here too: a Python environment, a cache or a plain folder.</source>
        <translation>Auch hier suchen: in einer Python-Umgebung, einem Cache oder einem einfachen Ordner.</translation>
    </message>
    <message>
        <source>Install a copy of each that is not installed yet.</source>
        <translation>Von jedem noch nicht installierten eine Kopie installieren.</translation>
    </message>
    <message>
        <source>Delete an installed model.</source>
        <translation>Ein installiertes Modell löschen.</translation>
    </message>
    <message>
        <source>Copy an installed model out, for another computer.</source>
        <translation>Ein installiertes Modell für einen anderen Computer kopieren.</translation>
    </message>
    <message>
        <source>The name of the copy, or a folder to put it in.</source>
        <translation>Der Name der Kopie oder ein Zielordner.</translation>
    </message>
    <message>
        <source>Always make a folder with the model&apos;s card, to share. NAME may then be a path too.</source>
        <translation>Immer einen Ordner mit Modellsteckbrief zum Weitergeben anlegen. NAME darf dann auch ein Pfad sein.</translation>
    </message>
    <message>
        <source>List, download, add and remove models.</source>
        <translation>Modelle auflisten, herunterladen, hinzufügen und entfernen.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>%1 is given more than once.</source>
        <translation>%1 ist mehrfach angegeben.</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 braucht einen Wert.</translation>
    </message>
    <message>
        <source>An option has too few or too many values (%1).</source>
        <translation>Eine Option hat zu wenige oder zu viele Werte (%1).</translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation>Es gibt keine Option %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one word too many.</source>
        <translation>„%1“ ist ein Wort zu viel.</translation>
    </message>
    <message>
        <source>--out takes a folder or a file that ends in .html, not &quot;%1&quot;.</source>
        <translation>--out erwartet einen Ordner oder eine Datei mit der Endung .html, nicht „%1“.</translation>
    </message>
    <message>
        <source>Wrote %1 and %2 (videos: %3, animals: %4)</source>
        <translation>%1 und %2 geschrieben (Videos: %3, Tiere: %4)</translation>
    </message>
    <message>
        <source>Write an HTML report, and a table with a row for each video and animal.</source>
        <translation>Einen HTML-Bericht und eine Tabelle mit einer Zeile je Video und Tier schreiben.</translation>
    </message>
    <message>
        <source>The report, or a folder for it. Default: report.html.</source>
        <translation>Der Bericht oder ein Ordner dafür. Standard: report.html.</translation>
    </message>
    <message>
        <source>The table. Default: the report&apos;s name with .csv.</source>
        <translation>Die Tabelle. Standard: der Name des Berichts mit .csv.</translation>
    </message>
    <message>
        <source>The report&apos;s heading.</source>
        <translation>Die Überschrift des Berichts.</translation>
    </message>
    <message>
        <source>A table with the columns video, group and, if wanted, animal.</source>
        <translation>Eine Tabelle mit den Spalten video, group und optional animal.</translation>
    </message>
    <message>
        <source>The group of every video that --groups does not list.</source>
        <translation>Die Gruppe aller Videos, die --groups nicht aufführt.</translation>
    </message>
    <message>
        <source>Ethogram rules. Default: the project&apos;s, or one of each kind.</source>
        <translation>Ethogramm-Regeln. Standard: die des Projekts oder eine von jeder Art.</translation>
    </message>
    <message>
        <source>the sample is an MP4 video. Give a name that ends in .mp4.</source>
        <translation>Das Beispiel ist ein MP4-Video. Geben Sie einen Namen mit der Endung .mp4 an.</translation>
    </message>
    <message>
        <source>this file exists, and Pugmark never replaces a video. Choose another name.</source>
        <translation>Diese Datei gibt es schon, und Pugmark ersetzt nie ein Video. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Drew %1 synthetic frames in %2</source>
        <translation>%1 synthetische Bilder in %2 gezeichnet</translation>
    </message>
    <message>
        <source>Draw a synthetic video of mice, to try Pugmark on.</source>
        <translation>Ein synthetisches Mäusevideo zeichnen, um Pugmark auszuprobieren.</translation>
    </message>
    <message>
        <source>The MP4 file to write. It must not exist yet.</source>
        <translation>Die zu schreibende MP4-Datei. Sie darf noch nicht existieren.</translation>
    </message>
    <message>
        <source>Its length, at 30 frames a second (default 300).</source>
        <translation>Die Länge, bei 30 Bildern pro Sekunde (Standard: 300).</translation>
    </message>
    <message>
        <source>From 1 (default) to %1.</source>
        <translation>Von 1 (Standard) bis %1.</translation>
    </message>
    <message>
        <source>Default: the cluster&apos;s.</source>
        <translation>Standard: wie im Cluster.</translation>
    </message>
    <message>
        <source>The account to charge. Default: yours.</source>
        <translation>Das zu belastende Konto. Standard: Ihres.</translation>
    </message>
    <message>
        <source>Each task&apos;s time limit. Default: %1.</source>
        <translation>Das Zeitlimit je Task. Standard: %1.</translation>
    </message>
    <message>
        <source>For each task. Default: %1.</source>
        <translation>Je Task. Standard: %1.</translation>
    </message>
    <message>
        <source>For each task, or &apos;default&apos; for the cluster&apos;s. Default: %1.</source>
        <translation>Je Task, oder &apos;default&apos; für die Vorgabe des Clusters. Standard: %1.</translation>
    </message>
    <message>
        <source>For each task; Pugmark uses one. Default: 0.</source>
        <translation>Je Task; Pugmark nutzt eine. Standard: 0.</translation>
    </message>
    <message>
        <source>Run at most N tasks at once. Default: 0, for no limit.</source>
        <translation>Höchstens N Tasks gleichzeitig ausführen. Standard: 0, unbegrenzt.</translation>
    </message>
    <message>
        <source>More videos than this share tasks. Default: %1.</source>
        <translation>Bei mehr Videos teilen sich mehrere einen Task. Standard: %1.</translation>
    </message>
    <message>
        <source>Print the script, and submit nothing.</source>
        <translation>Das Skript ausgeben und nichts einreichen.</translation>
    </message>
    <message>
        <source>The folder that `pugmark submit` got as --out.</source>
        <translation>Der Ordner, den `pugmark submit` als --out erhalten hat.</translation>
    </message>
    <message>
        <source>Submitted job %1 (videos: %2 of %3, tasks: %4). To follow it:</source>
        <translation>Job %1 eingereicht (Videos: %2 von %3, Tasks: %4). So verfolgen Sie ihn:</translation>
    </message>
    <message>
        <source>Every video is finished already, so there is nothing to submit.</source>
        <translation>Alle Videos sind schon fertig; es gibt nichts einzureichen.</translation>
    </message>
    <message>
        <source>No video has failed, so there is nothing to resubmit.</source>
        <translation>Kein Video ist fehlgeschlagen; es gibt nichts erneut einzureichen.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>The logs are in %1. To run the failed ones again:</source>
        <translation>Die Protokolle liegen in %1. So wiederholen Sie die fehlgeschlagenen:</translation>
    </message>
    <message>
        <source>For the summary:</source>
        <translation>Für die Zusammenfassung:</translation>
    </message>
    <message>
        <source>The study has no job in the queue.</source>
        <translation>Die Studie hat keinen Job in der Warteschlange.</translation>
    </message>
    <message>
        <source>Cancelled job %1. What is done so far is kept.</source>
        <translation>Job %1 abgebrochen. Das bisher Erledigte bleibt erhalten.</translation>
    </message>
    <message>
        <source>Analyze a study on a Slurm cluster, as a job array.</source>
        <translation>Eine Studie als Job-Array auf einem Slurm-Cluster analysieren.</translation>
    </message>
    <message>
        <source>How the nodes start Pugmark. Default: this program&apos;s path.</source>
        <translation>Wie die Knoten Pugmark starten. Standard: der Pfad dieses Programms.</translation>
    </message>
    <message>
        <source>Show which videos are finished, running, waiting or failed.</source>
        <translation>Zeigen, welche Videos fertig, in Arbeit, wartend oder fehlgeschlagen sind.</translation>
    </message>
    <message>
        <source>Run the failed videos again. Options default to the study&apos;s last.</source>
        <translation>Die fehlgeschlagenen Videos wiederholen. Standard sind die letzten Optionen der Studie.</translation>
    </message>
    <message>
        <source>Cancel the study&apos;s jobs.</source>
        <translation>Die Jobs der Studie abbrechen.</translation>
    </message>
    <message>
        <source>Write the study&apos;s tables and report into DIR/summary.</source>
        <translation>Tabellen und Bericht der Studie in DIR/summary schreiben.</translation>
    </message>
    <message>
        <source>--resume goes on with the run&apos;s own labels. Give only --out.</source>
        <translation>--resume setzt mit den Markierungen des Laufs fort. Geben Sie nur --out an.</translation>
    </message>
    <message>
        <source>LABELS is required.</source>
        <translation>LABELS ist erforderlich.</translation>
    </message>
    <message>
        <source>Trained the pose network for %1 steps (loss %2).</source>
        <translation>Das Posennetz wurde %1 Schritte trainiert (Verlust %2).</translation>
    </message>
    <message>
        <source>Trained the detector for %1 steps (loss %2).</source>
        <translation>Der Detektor wurde %1 Schritte trainiert (Verlust %2).</translation>
    </message>
    <message>
        <source>The detector is as it was.</source>
        <translation>Der Detektor ist unverändert.</translation>
    </message>
    <message>
        <source>On %1 validation pictures the error went from %2 to %3 pixels; step %4 is kept.</source>
        <translation>Auf %1 Validierungsbildern ging der Fehler von %2 auf %3 Pixel; Schritt %4 wird behalten.</translation>
    </message>
    <message>
        <source>Stopped early. The model is saved as far as it got; go on with --resume.</source>
        <translation>Vorzeitig gestoppt. Der erreichte Stand des Modells ist gespeichert; setzen Sie mit --resume fort.</translation>
    </message>
    <message>
        <source>Fine-tune a model on labels, or train one for a new animal.</source>
        <translation>Ein Modell mit Markierungen nachtrainieren oder eines für ein neues Tier trainieren.</translation>
    </message>
    <message>
        <source>Label sets, each with its own points: Pugmark, DeepLabCut, SLEAP, YOLO-pose or COCO.</source>
        <translation>Markierungssätze, jeder mit eigenen Punkten: Pugmark, DeepLabCut, SLEAP, YOLO-pose oder COCO.</translation>
    </message>
    <message>
        <source>Go on with the unfinished run in DIR, with the labels and settings that it had.</source>
        <translation>Den unvollendeten Lauf in DIR mit seinen Markierungen und Einstellungen fortsetzen.</translation>
    </message>
    <message>
        <source>replay (default), finetune, or transfer for a model of the labels&apos; own points.</source>
        <translation>replay (Standard), finetune oder transfer für ein Modell mit den Punkten der Markierungen.</translation>
    </message>
    <message>
        <source>The model to start from (default starter-mouse). YOLO models only run.</source>
        <translation>Das Ausgangsmodell (Standard: starter-mouse). YOLO-Modelle sind nicht trainierbar.</translation>
    </message>
    <message>
        <source>The detector to start from (default: the model&apos;s own).</source>
        <translation>Der Ausgangsdetektor (Standard: der des Modells).</translation>
    </message>
    <message>
        <source>For transfer: imagenet-resnet18, imagenet-resnet50, a .safetensors file of timm&apos;s, or none.</source>
        <translation>Für transfer: imagenet-resnet18, imagenet-resnet50, eine .safetensors-Datei von timm oder none.</translation>
    </message>
    <message>
        <source>Make a new model of this network: %1.</source>
        <translation>Ein neues Modell mit diesem Netz erstellen: %1.</translation>
    </message>
    <message>
        <source>For transfer: auto (default), labels or topviewmouse.</source>
        <translation>Für transfer: auto (Standard), labels oder topviewmouse.</translation>
    </message>
    <message>
        <source>The side of the crops (default: the model&apos;s own; new, 128 to 256).</source>
        <translation>Die Seitenlänge der Ausschnitte (Standard: die des Modells; bei neuen 128 bis 256).</translation>
    </message>
    <message>
        <source>Pair a label with a keypoint; LABEL=+NAME makes a new one, LABEL= leaves it out.</source>
        <translation>Eine Markierung einem Körperpunkt zuordnen; LABEL=+NAME legt einen neuen an, LABEL= lässt sie weg.</translation>
    </message>
    <message>
        <source>Conversion tables, from `pugmark match` or DeepLabCut.</source>
        <translation>Zuordnungstabellen von `pugmark match` oder DeepLabCut.</translation>
    </message>
    <message>
        <source>Leave out the labels that match no keypoint.</source>
        <translation>Markierungen ohne passenden Körperpunkt weglassen.</translation>
    </message>
    <message>
        <source>Treat points that were not placed as unknown, not as absent.</source>
        <translation>Nicht gesetzte Punkte als unbekannt statt als nicht vorhanden behandeln.</translation>
    </message>
    <message>
        <source>The least confidence that is replayed (default %1).</source>
        <translation>Mindestkonfidenz für das Replay (Standard: %1).</translation>
    </message>
    <message>
        <source>Of the pictures, to hold out (default %1).</source>
        <translation>Anteil der zurückgehaltenen Bilder (Standard: %1).</translation>
    </message>
    <message>
        <source>Of the batch norms: auto (default; frozen under 64 pictures), frozen or live.</source>
        <translation>Für die Batch-Normalisierung: auto (Standard; unter 64 Bildern frozen), frozen oder live.</translation>
    </message>
    <message>
        <source>Let the model average each animal with its mirror image, at half the speed.</source>
        <translation>Das Modell jedes Tier mit seinem Spiegelbild mitteln lassen, bei halbem Tempo.</translation>
    </message>
    <message>
        <source>Do not train on mirror images.</source>
        <translation>Nicht mit Spiegelbildern trainieren.</translation>
    </message>
    <message>
        <source>Fill half of the pictures with an animal&apos;s doubled box, as STPoseNet does.</source>
        <translation>Die Hälfte der Bilder mit der verdoppelten Box eines Tieres füllen, wie bei STPoseNet.</translation>
    </message>
    <message>
        <source>Add drawn mice and floors, for a mouse model that must suit any arena.</source>
        <translation>Gezeichnete Mäuse und Böden ergänzen, für ein Mausmodell, das zu jeder Arena passen soll.</translation>
    </message>
    <message>
        <source>Unlabelled videos, whose confident predictions replay learns from.</source>
        <translation>Unmarkierte Videos, aus deren sicheren Vorhersagen das Replay lernt.</translation>
    </message>
    <message>
        <source>Frames to look at in each video (default %1).</source>
        <translation>Betrachtete Bilder je Video (Standard: %1).</translation>
    </message>
    <message>
        <source>Steps for the pose network (default: by the number of pictures).</source>
        <translation>Schritte für das Posennetz (Standard: je nach Zahl der Bilder).</translation>
    </message>
    <message>
        <source>Pictures in a step (default: by the network).</source>
        <translation>Bilder je Schritt (Standard: je nach Netz).</translation>
    </message>
    <message>
        <source>Its peak (default: by the network and the number of pictures).</source>
        <translation>Ihr Höchstwert (Standard: je nach Netz und Zahl der Bilder).</translation>
    </message>
    <message>
        <source>Also save a sheet of training pictures, to check the labels.</source>
        <translation>Auch einen Bogen mit Trainingsbildern speichern, um die Markierungen zu prüfen.</translation>
    </message>
    <message>
        <source>Wrote %1 of %2 points in %3 frames to %4.</source>
        <translation>%1 von %2 Punkten aus %3 Bildern in %4 geschrieben.</translation>
    </message>
    <message>
        <source>Make 3D points from the poses of several calibrated cameras.</source>
        <translation>3D-Punkte aus den Posen mehrerer kalibrierter Kameras berechnen.</translation>
    </message>
    <message>
        <source>Pair animals by their names in the files, not by geometry.</source>
        <translation>Tiere nach ihren Namen in den Dateien statt nach der Geometrie zuordnen.</translation>
    </message>
    <message>
        <source>A point that fewer cameras agree on is missing. Default: 2.</source>
        <translation>Ein Punkt, bei dem weniger Kameras übereinstimmen, gilt als fehlend. Standard: 2.</translation>
    </message>
    <message>
        <source>Leave out a view this far from what the others agree on; 0 keeps all. Default: 30.</source>
        <translation>Eine Ansicht weglassen, die so weit von den übrigen abweicht; 0 behält alle. Standard: 30.</translation>
    </message>
    <message>
        <source>This camera&apos;s frame N shows frame 0: 5 if it started 5 frames early.</source>
        <translation>Bild N dieser Kamera zeigt Bild 0: also 5, wenn sie 5 Bilder früher gestartet ist.</translation>
    </message>
    <message>
        <source>--offset takes a whole number of frames once for a camera, as in side=5, not &quot;%1&quot;.</source>
        <translation>--offset erwartet je Kamera einmal eine ganze Zahl von Bildern, etwa side=5, nicht „%1“.</translation>
    </message>
    <message>
        <source>A pose file for each camera, with the camera in its name or as CAMERA=FILE.</source>
        <translation>Eine Posendatei je Kamera, mit der Kamera im Namen oder als CAMERA=FILE.</translation>
    </message>
    <message>
        <source>The cameras, in Anipose&apos;s TOML.</source>
        <translation>Die Kameras, im TOML-Format von Anipose.</translation>
    </message>
    <message>
        <source>The 3D points, in Anipose&apos;s columns.</source>
        <translation>Die 3D-Punkte, mit den Spalten von Anipose.</translation>
    </message>
    <message>
        <source>The cameras&apos; videos, to check their sizes and frame rates.</source>
        <translation>Die Videos der Kameras, um Größen und Bildraten zu prüfen.</translation>
    </message>
    <message>
        <source>How many animals there are. Default: the most that a file has.</source>
        <translation>Die Zahl der Tiere. Standard: die höchste in einer Datei.</translation>
    </message>
    <message>
        <source>Less confident points are not used. Default: 0.2.</source>
        <translation>Punkte mit geringerer Konfidenz werden nicht verwendet. Standard: 0.2.</translation>
    </message>
    <message>
        <source>Also use a camera that disagrees with the others.</source>
        <translation>Auch eine Kamera verwenden, die den anderen widerspricht.</translation>
    </message>
    <message>
        <source>--out takes a file that ends in %1, not &quot;%2&quot;.</source>
        <translation>--out erwartet eine Datei mit der Endung %1, nicht „%2“.</translation>
    </message>
    <message>
        <source>None of the predicted points is named as one of the project&apos;s. Rename the project&apos;s points to match, or start from the model&apos;s vocabulary.</source>
        <translation>Keiner der vorhergesagten Punkte heißt wie einer des Projekts. Benennen Sie die Punkte des Projekts passend um oder beginnen Sie mit dem Vokabular des Modells.</translation>
    </message>
    <message>
        <source>The project&apos;s scores</source>
        <translation>Die Kodierungen des Projekts</translation>
    </message>
    <message>
        <source>Frame %1 is not in the project. Open its video or folder again.</source>
        <translation>Bild %1 ist nicht im Projekt. Öffnen Sie sein Video oder seinen Ordner erneut.</translation>
    </message>
    <message>
        <source>Postures</source>
        <translation>Haltungen</translation>
    </message>
    <message>
        <source>it has no recording &quot;%1&quot;. It has: %2.</source>
        <translation>Darin gibt es keine Aufnahme „%1“. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>it has no rater &quot;%1&quot;. It has: %2.</source>
        <translation>Darin gibt es keinen Beobachter „%1“. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>nothing has been scored in this project. Score some behaviour first.</source>
        <translation>In diesem Projekt wurde nichts kodiert. Kodieren Sie zuerst Verhalten.</translation>
    </message>
    <message>
        <source>it has no scores for %1 that can be read. Check the frame rate.</source>
        <translation>Darin gibt es keine lesbaren Kodierungen für %1. Prüfen Sie die Bildrate.</translation>
    </message>
    <message>
        <source>Reading poses</source>
        <translation>Posen werden gelesen</translation>
    </message>
    <message>
        <source>%1 is left out, as no scores were found for it.</source>
        <translation>%1 wird weggelassen, da keine Kodierungen dafür gefunden wurden.</translation>
    </message>
    <message>
        <source>Of the scores by %1, the first are used. --rater chooses others.</source>
        <translation>Von den Kodierungen von %1 wird die erste verwendet. Mit --rater wählen Sie andere.</translation>
    </message>
    <message>
        <source>No recording has scores. Give --labels with one file for each pose file, in the same order or beginning with the same name, or a project in which behaviour was scored.</source>
        <translation>Keine Aufnahme ist kodiert. Geben Sie --labels mit einer Datei je Posendatei an, in gleicher Reihenfolge oder mit gleichem Namensanfang, oder ein Projekt mit kodiertem Verhalten.</translation>
    </message>
    <message>
        <source>%1 is left out, as it is not clear which poses it belongs to.</source>
        <translation>%1 wird weggelassen, da unklar ist, zu welchen Posen die Datei gehört.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was never scored. The behaviours are: %2.</source>
        <translation>„%1“ wurde nie kodiert. Die Verhaltensweisen sind: %2.</translation>
    </message>
    <message>
        <source>No two raters have scored the same recording. Give a file for each rater, or one that names its raters; for a column each, add --columns-as-raters.</source>
        <translation>Keine Aufnahme wurde von zwei Beobachtern kodiert. Geben Sie eine Datei je Beobachter an oder eine, die ihre Beobachter nennt; bei je einer Spalte ergänzen Sie --columns-as-raters.</translation>
    </message>
    <message>
        <source>this is a %1 network, so it cannot be %2. Add it under another name.</source>
        <translation>Dies ist ein Netz vom Typ %1 und kann daher nicht %2 sein. Fügen Sie es unter anderem Namen hinzu.</translation>
    </message>
    <message>
        <source>this network has %1 points and %2 has %3. Add it under another name.</source>
        <translation>Dieses Netz hat %1 Punkte, %2 hat aber %3. Fügen Sie es unter anderem Namen hinzu.</translation>
    </message>
    <message>
        <source>%1 has %2 trained shuffles, and %3 is taken. For another, add its train folder.</source>
        <translation>%1 hat %2 trainierte Shuffles; verwendet wird %3. Für einen anderen fügen Sie dessen train-Ordner hinzu.</translation>
    </message>
    <message>
        <source>this folder cannot be written. Choose a place where you may write.</source>
        <translation>Dieser Ordner ist nicht beschreibbar. Wählen Sie einen Ort mit Schreibrecht.</translation>
    </message>
    <message>
        <source>Checking %1</source>
        <translation>%1 wird geprüft</translation>
    </message>
    <message>
        <source>by its checksum this is not the model.safetensors of %1. Download that file again.</source>
        <translation>Laut Prüfsumme ist dies nicht die Datei model.safetensors von %1. Laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <source>this is a backbone, which finds no poses. Add it under its own name, %1.</source>
        <translation>Dies ist ein Backbone, das keine Posen findet. Fügen Sie es unter seinem eigenen Namen hinzu: %1.</translation>
    </message>
    <message>
        <source>by its checksum this is %1, not %2. Add it under that name.</source>
        <translation>Laut Prüfsumme ist dies %1, nicht %2. Fügen Sie es unter jenem Namen hinzu.</translation>
    </message>
    <message>
        <source>stopped before it was added.</source>
        <translation>vor dem Hinzufügen gestoppt.</translation>
    </message>
    <message>
        <source>No checksum is known for %1.</source>
        <translation>Für %1 ist keine Prüfsumme bekannt.</translation>
    </message>
    <message>
        <source>The checksum is not the one listed for %1.</source>
        <translation>Die Prüfsumme ist nicht die für %1 verzeichnete.</translation>
    </message>
    <message>
        <source>Results will bear that name; if this is not the published file, remove it and add it under another.</source>
        <translation>Die Ergebnisse werden diesen Namen tragen; ist dies nicht die veröffentlichte Datei, entfernen Sie sie und fügen Sie sie unter anderem Namen hinzu.</translation>
    </message>
    <message>
        <source>%1 holds the result for %2, and will be replaced at the end. To keep it, stop now and choose another folder.</source>
        <translation>%1 enthält das Ergebnis für %2 und wird am Ende ersetzt. Um es zu behalten, stoppen Sie jetzt und wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1 has changed since %2 was made, which will be replaced at the end. To keep it, stop now and choose another folder.</source>
        <translation>%1 hat sich geändert, seit %2 erstellt wurde; dieses Ergebnis wird am Ende ersetzt. Um es zu behalten, stoppen Sie jetzt und wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1 The next run on %2 goes on from frame %3.</source>
        <translation>%1 Der nächste Lauf für %2 setzt bei Bild %3 fort.</translation>
    </message>
    <message>
        <source>%1 The frames before that are kept in %2.</source>
        <translation>%1 Die Bilder davor liegen in %2.</translation>
    </message>
    <message>
        <source>it has %1 frames, counted from 0, so there is no frame %2. Choose an earlier range.</source>
        <translation>Es gibt %1 Bilder, ab 0 gezählt, also kein Bild %2. Wählen Sie einen früheren Bereich.</translation>
    </message>
    <message>
        <source>its picture is %1 by %2 pixels, and the crop region %3 reaches beyond that. Choose a region for this video.</source>
        <translation>Das Bild hat %1 × %2 Pixel, und der Ausschnitt %3 reicht darüber hinaus. Wählen Sie einen Ausschnitt für dieses Video.</translation>
    </message>
    <message>
        <source>Choose a folder for the results.</source>
        <translation>Wählen Sie einen Ordner für die Ergebnisse.</translation>
    </message>
    <message>
        <source>The number of animals must be from 1 to %1.</source>
        <translation>Die Zahl der Tiere muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>The range of frames must start at 0 or later, and end after its start.</source>
        <translation>Der Bildbereich muss bei 0 oder später beginnen und nach seinem Anfang enden.</translation>
    </message>
    <message>
        <source>The confidence cut-off must be from 0 to 1.</source>
        <translation>Die Konfidenzschwelle muss zwischen 0 und 1 liegen.</translation>
    </message>
    <message>
        <source>The single-animal layout holds only one animal.</source>
        <translation>Das Einzeltierformat fasst nur ein Tier.</translation>
    </message>
    <message>
        <source>Raw boxes and heatmaps can be written only in exact mode.</source>
        <translation>Rohe Boxen und Heatmaps lassen sich nur im exakten Modus schreiben.</translation>
    </message>
    <message>
        <source>The crop region must start within the picture, and be at least %1 pixels wide and high.</source>
        <translation>Der Ausschnitt muss im Bild beginnen und mindestens %1 Pixel breit und hoch sein.</translation>
    </message>
    <message>
        <source>Loading the model</source>
        <translation>Modell wird geladen</translation>
    </message>
    <message>
        <source>A scale search is for models that look at the whole frame. %1 looks at crops, in which animals of any size look alike. Turn the search off.</source>
        <translation>Die Skalensuche ist für Modelle gedacht, die das ganze Bild betrachten. %1 betrachtet Ausschnitte, in denen Tiere jeder Größe gleich aussehen. Schalten Sie die Suche aus.</translation>
    </message>
    <message>
        <source>%1 found no animal in %2, so every row is empty. Check that the model suits the animal and the view.</source>
        <translation>%1 hat in %2 kein Tier gefunden, daher sind alle Zeilen leer. Prüfen Sie, ob das Modell zu Tier und Ansicht passt.</translation>
    </message>
    <message>
        <source>its ending names no format that Pugmark writes. Use .csv or .h5 for DeepLabCut&apos;s tables, .slp, .json for COCO, or --to dlc-project for a folder.</source>
        <translation>Die Endung steht für kein Format, das Pugmark schreibt. Verwenden Sie .csv oder .h5 für DeepLabCut-Tabellen, .slp, .json für COCO oder --to dlc-project für einen Ordner.</translation>
    </message>
    <message>
        <source>these are labels, not poses over time. Convert them to .slp, to .json for COCO, or with --to dlc-project.</source>
        <translation>Dies sind Markierungen, keine Posen im Zeitverlauf. Wandeln Sie sie in .slp, in .json für COCO oder mit --to dlc-project um.</translation>
    </message>
    <message>
        <source>these are poses, and that format holds only labels. Convert them to .csv, .h5 or .slp.</source>
        <translation>Dies sind Posen, und jenes Format fasst nur Markierungen. Wandeln Sie sie in .csv, .h5 oder .slp um.</translation>
    </message>
    <message>
        <source>it has no poses for %1. Analyze that video first.</source>
        <translation>Darin gibt es keine Posen für %1. Analysieren Sie dieses Video zuerst.</translation>
    </message>
    <message>
        <source>this is the input itself. Choose another name for the copy.</source>
        <translation>Dies ist die Eingabe selbst. Wählen Sie einen anderen Namen für die Kopie.</translation>
    </message>
    <message>
        <source>%1 has the labels only. For the predictions, convert again with --poses.</source>
        <translation>%1 enthält nur die Markierungen. Für die Vorhersagen wandeln Sie erneut mit --poses um.</translation>
    </message>
    <message>
        <source>%1 has all the labels, but lacks %2 of their pictures. The first: %3</source>
        <translation>%1 enthält alle Markierungen, aber %2 ihrer Bilder fehlen. Das erste: %3</translation>
    </message>
    <message>
        <source>%1: its times are empty, since neither a video nor a frame rate was given.</source>
        <translation>%1: Die Zeiten sind leer, da weder Video noch Bildrate angegeben wurde.</translation>
    </message>
    <message>
        <source>%1: its times are empty. %2</source>
        <translation>%1: Die Zeiten sind leer. %2</translation>
    </message>
    <message>
        <source>an export never replaces a video, a picture or a project. Choose another name.</source>
        <translation>Ein Export ersetzt nie ein Video, Bild oder Projekt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>this file may hold labels, which predictions never replace. Choose another name.</source>
        <translation>Diese Datei könnte Markierungen enthalten, die nie durch Vorhersagen ersetzt werden. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>there is no such file or folder. Check its name.</source>
        <translation>Datei oder Ordner nicht gefunden. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>this folder cannot be read. Check its permissions.</source>
        <translation>Dieser Ordner ist nicht lesbar. Prüfen Sie die Zugriffsrechte.</translation>
    </message>
    <message>
        <source>there are no videos or images directly in this folder. Name the folder that holds them.</source>
        <translation>Direkt in diesem Ordner liegen keine Videos oder Bilder. Nennen Sie den Ordner, der sie enthält.</translation>
    </message>
    <message>
        <source>another run of Pugmark is writing %1. Wait for it to end, or choose another folder for the results.</source>
        <translation>Ein anderer Pugmark-Lauf schreibt gerade %1. Warten Sie sein Ende ab oder wählen Sie einen anderen Ergebnisordner.</translation>
    </message>
    <message>
        <source>its name is too long to name the results after. Shorten it.</source>
        <translation>Der Name ist zu lang, um die Ergebnisse danach zu benennen. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>a result needs this name, but a folder or the input has it. Choose another folder for the results.</source>
        <translation>Ein Ergebnis braucht diesen Namen, doch ein Ordner oder die Eingabe trägt ihn schon. Wählen Sie einen anderen Ergebnisordner.</translation>
    </message>
    <message>
        <source>results cannot be written to this folder. Free some space, or choose one where you may write.</source>
        <translation>In diesen Ordner lassen sich keine Ergebnisse schreiben. Schaffen Sie Platz oder wählen Sie einen mit Schreibrecht.</translation>
    </message>
    <message>
        <source>cannot be replaced (%1), perhaps because another program has it open. The new results are in %2.</source>
        <translation>Lässt sich nicht ersetzen (%1); vielleicht ist die Datei in einem anderen Programm geöffnet. Die neuen Ergebnisse liegen in %2.</translation>
    </message>
    <message>
        <source>%1 is damaged or from another release of Pugmark, so this analysis starts again from its first frame.</source>
        <translation>%1 ist beschädigt oder stammt von einer anderen Pugmark-Version, daher beginnt diese Analyse wieder beim ersten Bild.</translation>
    </message>
    <message>
        <source>Resuming</source>
        <translation>Wird fortgesetzt</translation>
    </message>
    <message>
        <source>cannot be read (%1). Check the disk.</source>
        <translation>Nicht lesbar (%1). Prüfen Sie den Datenträger.</translation>
    </message>
    <message>
        <source>cannot be written (%1). Free some space or choose another folder.</source>
        <translation>Lässt sich nicht schreiben (%1). Schaffen Sie Platz oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>holds no pictures. Give a video or a folder of pictures for each camera.</source>
        <translation>Enthält keine Bilder. Geben Sie je Kamera ein Video oder einen Bilderordner an.</translation>
    </message>
    <message>
        <source>there is no such file or folder. Check the name.</source>
        <translation>Datei oder Ordner nicht gefunden. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>Give a video or a folder of pictures of the board for each of 1 to %1 cameras.</source>
        <translation>Geben Sie für 1 bis %1 Kameras je ein Video oder einen Ordner mit Bildern der Tafel an.</translation>
    </message>
    <message>
        <source>its camera needs a name of its own. Give each input as CAMERA=PATH.</source>
        <translation>Die Kamera braucht einen eigenen Namen. Geben Sie jede Eingabe als CAMERA=PATH an.</translation>
    </message>
    <message>
        <source>differs in size from the other pictures of camera %1. Remove it.</source>
        <translation>Hat eine andere Größe als die übrigen Bilder von Kamera %1. Entfernen Sie das Bild.</translation>
    </message>
    <message>
        <source>camera %1 never shows a ChArUco board of %2 x %3 squares. Check the dictionary, and try columns and rows the other way round.</source>
        <translation>Kamera %1 zeigt nie eine ChArUco-Tafel mit %2 x %3 Feldern. Prüfen Sie das Marker-Wörterbuch und vertauschen Sie probeweise Spalten und Zeilen.</translation>
    </message>
    <message>
        <source>camera %1 never shows a whole chessboard of %2 x %3 inner corners. Count the corners where four squares meet, not the squares.</source>
        <translation>Kamera %1 zeigt nie ein ganzes Schachbrett mit %2 x %3 inneren Ecken. Zählen Sie die Ecken, an denen vier Felder zusammentreffen, nicht die Felder.</translation>
    </message>
    <message>
        <source>Finding the board in %1</source>
        <translation>Tafel wird in %1 gesucht</translation>
    </message>
    <message>
        <source>The calibration misses the board&apos;s corners by %1 pixels, so it is not kept. Check the board&apos;s size, and that pictures of one number show one moment in all cameras.</source>
        <translation>Die Kalibrierung verfehlt die Ecken der Tafel um %1 Pixel und wird daher verworfen. Prüfen Sie die Größe der Tafel und ob Bilder gleicher Nummer in allen Kameras denselben Moment zeigen.</translation>
    </message>
    <message>
        <source>is no calibration, and would be lost. Choose another name for the output.</source>
        <translation>Ist keine Kalibrierung und ginge verloren. Wählen Sie einen anderen Namen für die Ausgabe.</translation>
    </message>
    <message>
        <source>Lenses alone do not place the cameras. Add scene points, or film a board.</source>
        <translation>Objektivdaten allein verorten die Kameras nicht. Ergänzen Sie Szenenpunkte oder filmen Sie eine Tafel.</translation>
    </message>
    <message>
        <source>belongs to camera %1, as %2 does. Give one file for each camera, if need be as CAMERA=FILE.</source>
        <translation>Gehört zu Kamera %1, ebenso wie %2. Geben Sie je Kamera eine Datei an, bei Bedarf als CAMERA=FILE.</translation>
    </message>
    <message>
        <source>there is no camera &quot;%1&quot;. Choose one of %2.</source>
        <translation>Es gibt keine Kamera „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>its name holds none of the cameras&apos; (%1).</source>
        <translation>Der Name enthält keinen der Kameranamen (%1).</translation>
    </message>
    <message>
        <source>its name fits several cameras (%1).</source>
        <translation>Der Name passt zu mehreren Kameras (%1).</translation>
    </message>
    <message>
        <source>Rename it, or give it as CAMERA=FILE.</source>
        <translation>Benennen Sie die Datei um oder geben Sie sie als CAMERA=FILE an.</translation>
    </message>
    <message>
        <source>Name a file for the 3D points.</source>
        <translation>Nennen Sie eine Datei für die 3D-Punkte.</translation>
    </message>
    <message>
        <source>holds something other than fitted bodies, which would be lost. Choose another name for the output.</source>
        <translation>Enthält anderes als angepasste Körper, das verloren ginge. Wählen Sie einen anderen Namen für die Ausgabe.</translation>
    </message>
    <message>
        <source>is for the meshes alone. Put the 3D points outside it.</source>
        <translation>Ist allein für die Meshes bestimmt. Legen Sie die 3D-Punkte außerhalb ab.</translation>
    </message>
    <message>
        <source>None of the chosen frames has poses in two cameras. Choose among %1 to %2.</source>
        <translation>Keines der gewählten Bilder hat Posen in zwei Kameras. Wählen Sie aus %1 bis %2.</translation>
    </message>
    <message>
        <source>shares fewer than three keypoints with the poses. It has %1; they have %2. Give their names in its keypoint_map.csv, or fit without a body model.</source>
        <translation>Hat weniger als drei Körperpunkte mit den Posen gemeinsam. Der Körper hat %1; die Posen haben %2. Tragen Sie deren Namen in seine keypoint_map.csv ein oder passen Sie ohne Körpermodell an.</translation>
    </message>
    <message>
        <source>The body has no place for these keypoints, so they are not used: %1. Add them to its keypoint_map.csv.</source>
        <translation>Der Körper hat keine Stelle für diese Körperpunkte, daher bleiben sie ungenutzt: %1. Ergänzen Sie sie in seiner keypoint_map.csv.</translation>
    </message>
    <message>
        <source>Most keypoints lie under the floor that was given, by a median of %1. Check its numbers and their signs, or fit without a floor.</source>
        <translation>Die meisten Körperpunkte liegen unter dem angegebenen Boden, im Median um %1. Prüfen Sie seine Zahlen und Vorzeichen oder passen Sie ohne Boden an.</translation>
    </message>
    <message>
        <source>has no video to be subtracted from. Give that of camera %1 too.</source>
        <translation>Es fehlt das Video, von dem das Bild abgezogen wird. Geben Sie auch das von Kamera %1 an.</translation>
    </message>
    <message>
        <source>Subtracting the background needs the cameras&apos; videos. Give them too.</source>
        <translation>Zum Abziehen des Hintergrunds sind die Videos der Kameras nötig. Geben Sie auch diese an.</translation>
    </message>
    <message>
        <source>%1 was found in only %2 of %3 frames. If there are fewer animals, say how many.</source>
        <translation>%1 wurde nur in %2 von %3 Bildern gefunden. Sind es weniger Tiere, geben Sie ihre Zahl an.</translation>
    </message>
    <message>
        <source>No pose of camera %1 matched an animal. Check its pose file, its offset and its calibration.</source>
        <translation>Keine Pose von Kamera %1 passte zu einem Tier. Prüfen Sie Posendatei, Versatz und Kalibrierung.</translation>
    </message>
    <message>
        <source>The silhouettes of camera %1 hardly overlap the bodies, so they did little. Check their frame numbers. An animal that keeps still passes for background, unless a picture of the empty scene is given.</source>
        <translation>Die Silhouetten von Kamera %1 überlappen die Körper kaum und haben wenig beigetragen. Prüfen Sie ihre Bildnummern. Ein regloses Tier gilt als Hintergrund, sofern kein Bild der leeren Szene angegeben ist.</translation>
    </message>
    <message>
        <source>No animal is seen by two cameras that agree. Check that the calibration is of this recording, the offsets, and the least confidence.</source>
        <translation>Kein Tier wird von zwei Kameras übereinstimmend gesehen. Prüfen Sie, ob die Kalibrierung zu dieser Aufnahme gehört, sowie Versatz und Mindestkonfidenz.</translation>
    </message>
    <message>
        <source>No two cameras have an individual of the same name. Let the animals be matched by geometry instead.</source>
        <translation>Keine zwei Kameras haben ein gleichnamiges Individuum. Lassen Sie die Tiere stattdessen nach der Geometrie zuordnen.</translation>
    </message>
    <message>
        <source>Camera %1 adds next to no points. Check its pose file, its offset and the least confidence.</source>
        <translation>Kamera %1 trägt fast keine Punkte bei. Prüfen Sie Posendatei, Versatz und Mindestkonfidenz.</translation>
    </message>
    <message>
        <source>The points of camera %1 lie a median %2 pixels from the 3D points. Check that the calibration is of this recording, the offsets, and which file has which camera.</source>
        <translation>Die Punkte von Kamera %1 liegen im Median %2 Pixel neben den 3D-Punkten. Prüfen Sie, ob die Kalibrierung zu dieser Aufnahme gehört, den Versatz und die Zuordnung der Dateien zu den Kameras.</translation>
    </message>
    <message>
        <source>Camera %1 disagrees with the others.</source>
        <translation>Kamera %1 widerspricht den anderen.</translation>
    </message>
    <message>
        <source>Camera %1 disagrees with the others, and is left out.</source>
        <translation>Kamera %1 widerspricht den anderen und wird weggelassen.</translation>
    </message>
    <message>
        <source>Check its calibration, its offset, and that the pose file is this camera&apos;s.</source>
        <translation>Prüfen Sie ihre Kalibrierung, ihren Versatz und ob die Posendatei zu dieser Kamera gehört.</translation>
    </message>
    <message>
        <source>holds something other than 3D points, which would be lost. Choose another name for the output.</source>
        <translation>Enthält anderes als 3D-Punkte, das verloren ginge. Wählen Sie einen anderen Namen für die Ausgabe.</translation>
    </message>
    <message>
        <source>No point is seen by %1 cameras that agree, with a confidence of %2 or more. Lower those limits, or check that the calibration is of this recording.</source>
        <translation>Kein Punkt wird von %1 Kameras übereinstimmend mit einer Konfidenz von mindestens %2 gesehen. Senken Sie diese Grenzen oder prüfen Sie, ob die Kalibrierung zu dieser Aufnahme gehört.</translation>
    </message>
    <message>
        <source>shares no keypoint&apos;s name with %1. Analyse all videos with one model, or with models that name their points alike.</source>
        <translation>Hat keinen Körperpunktnamen mit %1 gemeinsam. Analysieren Sie alle Videos mit einem Modell oder mit Modellen, die ihre Punkte gleich benennen.</translation>
    </message>
    <message>
        <source>Only one camera has these keypoints, so they are left out: %1.</source>
        <translation>Diese Körperpunkte hat nur eine Kamera, daher werden sie weggelassen: %1.</translation>
    </message>
    <message>
        <source>holds 3D points. Give each camera&apos;s 2D poses.</source>
        <translation>Enthält 3D-Punkte. Geben Sie die 2D-Posen jeder Kamera an.</translation>
    </message>
    <message>
        <source>is a video. Analyze it first, and give its pose file.</source>
        <translation>Ist ein Video. Analysieren Sie es zuerst und geben Sie seine Posendatei an.</translation>
    </message>
    <message>
        <source>%1: its pictures are %2 x %3, but camera %4 was calibrated on %5 x %6. Calibrate at the size and crop of the recording.</source>
        <translation>%1: Die Bilder haben %2 x %3, Kamera %4 wurde aber mit %5 x %6 kalibriert. Kalibrieren Sie mit Größe und Ausschnitt der Aufnahme.</translation>
    </message>
    <message>
        <source>%1: it has poses for more frames than the %2 of %3. Check that they belong together.</source>
        <translation>%1: Die Datei hat Posen für mehr Bilder als die %2 von %3. Prüfen Sie, ob beide zusammengehören.</translation>
    </message>
    <message>
        <source>There is an offset for &quot;%1&quot;, but no such camera. Choose one of %2.</source>
        <translation>Es gibt einen Versatz für „%1“, aber keine solche Kamera. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>The cameras differ in length (frames: %1). Frames of one number are taken to show one moment; if a camera started early or late, give it an offset.</source>
        <translation>Die Aufnahmen der Kameras sind verschieden lang (Bilder: %1). Bilder gleicher Nummer gelten als gleichzeitig; ist eine Kamera früher oder später gestartet, geben Sie ihr einen Versatz.</translation>
    </message>
    <message>
        <source>The cameras differ in frame rate (%1), so frames of one number drift apart. Convert the videos to one rate first.</source>
        <translation>Die Kameras haben verschiedene Bildraten (%1), daher laufen Bilder gleicher Nummer auseinander. Bringen Sie die Videos zuerst auf eine Bildrate.</translation>
    </message>
    <message>
        <source>there is no such file. Check the name.</source>
        <translation>Diese Datei gibt es nicht. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>3D needs the poses of two cameras or more. Give a file for each of %1.</source>
        <translation>3D braucht die Posen von mindestens zwei Kameras. Geben Sie je eine Datei an für %1.</translation>
    </message>
    <message>
        <source>Camera %1 has no pose file, and is left out.</source>
        <translation>Kamera %1 hat keine Posendatei und wird weggelassen.</translation>
    </message>
    <message>
        <source>No two cameras have poses for the same frame. Check the offsets, and that the files are of one recording.</source>
        <translation>Keine zwei Kameras haben Posen für dasselbe Bild. Prüfen Sie den Versatz und ob die Dateien zu einer Aufnahme gehören.</translation>
    </message>
    <message>
        <source>it was not written, as the work was stopped.</source>
        <translation>Nicht geschrieben, da der Vorgang gestoppt wurde.</translation>
    </message>
    <message>
        <source>this file is an input, and would be lost. Choose another name for the output.</source>
        <translation>Diese Datei ist eine Eingabe und ginge verloren. Wählen Sie einen anderen Namen für die Ausgabe.</translation>
    </message>
    <message>
        <source>this file holds poses, labels or a project, which would be lost. Choose another name for the output.</source>
        <translation>Diese Datei enthält Posen, Markierungen oder ein Projekt und ginge verloren. Wählen Sie einen anderen Namen für die Ausgabe.</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Joint angle</source>
        <translation>Gelenkwinkel</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Limb</source>
        <translation>Gliedmaße</translation>
    </message>
    <message>
        <source>Pair of limbs</source>
        <translation>Gliedmaßenpaar</translation>
    </message>
    <message>
        <source>Behavior</source>
        <translation>Verhalten</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>Tracking</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Mittl. Geschwindigkeit</translation>
    </message>
    <message>
        <source>Median speed</source>
        <translation>Median-Geschwindigkeit</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Eintritte</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>Strides</source>
        <translation>Schrittzyklen</translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation>Zykluslänge</translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation>Zyklusdauer</translation>
    </message>
    <message>
        <source>Stance</source>
        <translation>Standphase</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Schwungphase</translation>
    </message>
    <message>
        <source>Cadence</source>
        <translation>Kadenz</translation>
    </message>
    <message>
        <source>Duty factor</source>
        <translation>Standanteil</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Stance symmetry</source>
        <translation>Standsymmetrie</translation>
    </message>
    <message>
        <source>Swing symmetry</source>
        <translation>Schwungsymmetrie</translation>
    </message>
    <message>
        <source>Length symmetry</source>
        <translation>Längensymmetrie</translation>
    </message>
    <message>
        <source>rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>scored</source>
        <translation>kodiert</translation>
    </message>
    <message>
        <source>classifier</source>
        <translation>Klassifikator</translation>
    </message>
    <message>
        <source>postures</source>
        <translation>Haltungen</translation>
    </message>
    <message>
        <source>Mean bout</source>
        <translation>Mittl. Episode</translation>
    </message>
    <message>
        <source>Dropped keypoints a frame</source>
        <translation>Ausgefallene Punkte je Bild</translation>
    </message>
    <message>
        <source>%1 is left out, as the project has no poses for it. Analyze it first.</source>
        <translation>%1 wird weggelassen, da das Projekt keine Posen dafür hat. Analysieren Sie das Video zuerst.</translation>
    </message>
    <message>
        <source>it holds no poses. Analyze the videos first, or choose the folder of results.</source>
        <translation>Enthält keine Posen. Analysieren Sie zuerst die Videos oder wählen Sie den Ergebnisordner.</translation>
    </message>
    <message>
        <source>choose one of its videos with --video: %1.</source>
        <translation>Wählen Sie eines der Videos mit --video: %1.</translation>
    </message>
    <message>
        <source>The frame rate is unknown, so times are in frames. %1</source>
        <translation>Die Bildrate ist unbekannt, daher sind Zeiten in Bildern angegeben. %1</translation>
    </message>
    <message>
        <source>line %1: settings must be one JSON object, such as {&quot;fps&quot;: 30}. Correct it.</source>
        <translation>Zeile %1: Die Einstellungen müssen ein JSON-Objekt sein, etwa {&quot;fps&quot;: 30}. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>its first row must name the columns &quot;video&quot; and &quot;group&quot;. Add them.</source>
        <translation>Die erste Zeile muss die Spalten „video“ und „group“ nennen. Ergänzen Sie sie.</translation>
    </message>
    <message>
        <source>%1: line %2: there is no video &quot;%3&quot;.</source>
        <translation>%1: Zeile %2: Es gibt kein Video „%3“.</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; has another group further up. Remove one of the rows.</source>
        <translation>Zeile %1: „%2“ hat weiter oben eine andere Gruppe. Entfernen Sie eine der Zeilen.</translation>
    </message>
    <message>
        <source>%1: it has no row for the video &quot;%2&quot;.</source>
        <translation>%1: Es fehlt eine Zeile für das Video „%2“.</translation>
    </message>
    <message>
        <source>the report and its table cannot be one file. End the report&apos;s name in .html.</source>
        <translation>Der Bericht und seine Tabelle können nicht dieselbe Datei sein. Lassen Sie den Namen des Berichts auf .html enden.</translation>
    </message>
    <message>
        <source>the report&apos;s table would replace this file, which is no such table. Choose another name for the report.</source>
        <translation>Die Tabelle des Berichts würde diese Datei ersetzen, die keine solche Tabelle ist. Wählen Sie einen anderen Namen für den Bericht.</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Messung läuft</translation>
    </message>
    <message>
        <source>Nothing could be measured, so there is no report.</source>
        <translation>Es ließ sich nichts messen, daher gibt es keinen Bericht.</translation>
    </message>
    <message>
        <source>Ethogram</source>
        <translation>Ethogramm</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Gait</source>
        <translation>Gang</translation>
    </message>
    <message>
        <source>It has no poses. Analyze the video again.</source>
        <translation>Es gibt keine Posen. Analysieren Sie das Video erneut.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Theme of the d&amp;esktop</source>
        <translation>Design des &amp;Systems</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>&amp;Helles Design</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>About Pugmark</source>
        <translation>Über Pugmark</translation>
    </message>
    <message>
        <source>Pugmark %1 finds the poses of animals in videos.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built with Qt, LibTorch, FFmpeg, OpenCV, HDF5 and QCustomPlot. Models have terms of their own.</source>
        <translation>Pugmark %1 findet die Posen von Tieren in Videos.

Es ist freie Software unter der GNU General Public License, Version 3 oder später, und wird ohne Gewährleistung bereitgestellt. Es nutzt Qt, LibTorch, FFmpeg, OpenCV, HDF5 und QCustomPlot. Für Modelle gelten eigene Bedingungen.</translation>
    </message>
    <message>
        <source>What the animal does and when</source>
        <translation>Was das Tier wann tut</translation>
    </message>
    <message>
        <source>Classifier</source>
        <translation>Klassifikator</translation>
    </message>
    <message>
        <source>Learn scored behaviors and find them in every video</source>
        <translation>Kodiertes Verhalten lernen und in jedem Video finden</translation>
    </message>
    <message>
        <source>Find recurring postures without scoring</source>
        <translation>Wiederkehrende Haltungen ohne Kodieren finden</translation>
    </message>
    <message>
        <source>Speed, distance, heading, angles and maps</source>
        <translation>Geschwindigkeit, Strecke, Ausrichtung, Winkel und Karten</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Time in zone, entries and latency</source>
        <translation>Zeit in der Zone, Eintritte und Latenz</translation>
    </message>
    <message>
        <source>Footfalls and strides</source>
        <translation>Fußfolge und Schrittzyklen</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>Jitter</translation>
    </message>
    <message>
        <source>How steady the poses are</source>
        <translation>Wie ruhig die Posen sind</translation>
    </message>
    <message>
        <source>Clean the poses before they are measured</source>
        <translation>Die Posen vor dem Messen bereinigen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Means of the strides</source>
        <translation>Mittel der Schrittzyklen</translation>
    </message>
    <message>
        <source>Phase and symmetry compare two limbs. Add another under Limbs.</source>
        <translation>Phase und Symmetrie vergleichen zwei Gliedmaßen. Fügen Sie unter „Gliedmaßen“ eine weitere hinzu.</translation>
    </message>
    <message>
        <source>Phase and symmetry</source>
        <translation>Phase und Symmetrie</translation>
    </message>
    <message>
        <source>First limb</source>
        <translation>Gliedmaße 1</translation>
    </message>
    <message>
        <source>Second limb</source>
        <translation>Gliedmaße 2</translation>
    </message>
    <message>
        <source>Phase (stride)</source>
        <translation>Phase (Zyklus)</translation>
    </message>
    <message>
        <source>Stance symmetry (%)</source>
        <translation>Standsymmetrie (%)</translation>
    </message>
    <message>
        <source>Swing symmetry (%)</source>
        <translation>Schwungsymmetrie (%)</translation>
    </message>
    <message>
        <source>Length symmetry (%)</source>
        <translation>Längensymmetrie (%)</translation>
    </message>
    <message>
        <source>Contact (frame)</source>
        <translation>Aufsetzen (Bild)</translation>
    </message>
    <message>
        <source>Lift (frame)</source>
        <translation>Abheben (Bild)</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Aufsetzen</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Abheben</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Manuell</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Erkannt</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>In %1 gespeichert</translation>
    </message>
    <message>
        <source>Angle %1–%2–%3</source>
        <translation>Winkel %1–%2–%3</translation>
    </message>
    <message>
        <source>The report is %1, and its table is %2.</source>
        <translation>Der Bericht ist %1, seine Tabelle %2.</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>Bericht öffnen</translation>
    </message>
    <message>
        <source>No browser could be started. The report is %1</source>
        <translation>Es ließ sich kein Browser starten. Der Bericht ist %1</translation>
    </message>
    <message>
        <source>The report leaves out what is not analyzed yet: %1</source>
        <translation>Der Bericht lässt weg, was noch nicht analysiert ist: %1</translation>
    </message>
    <message>
        <source>Write the report</source>
        <translation>Bericht schreiben</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Processor (CPU)</source>
        <translation>Prozessor (CPU)</translation>
    </message>
    <message>
        <source>NVIDIA GPU (CUDA)</source>
        <translation>NVIDIA-GPU (CUDA)</translation>
    </message>
    <message>
        <source>%1 is ready. %2</source>
        <translation>%1 ist fertig. %2</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>%1 is unfinished. Resume it under Train, Progress.</source>
        <translation>%1 ist unvollendet. Setzen Sie unter „Training“, „Fortschritt“ fort.</translation>
    </message>
    <message>
        <source>Open the videos that the fast model is to learn from first.</source>
        <translation>Öffnen Sie zuerst die Videos, aus denen das schnelle Modell lernen soll.</translation>
    </message>
    <message>
        <source>Make a fast copy of %1?</source>
        <translation>Eine schnelle Kopie von %1 erstellen?</translation>
    </message>
    <message>
        <source>It labels %1 frames of the open videos (%2), and a small network learns from them. On a laptop that can take an hour. The copy suits videos like these only.
Animals in a frame: up to %3. If there are more, first show a video that is analysed with that number.</source>
        <translation>Das Modell markiert %1 Bilder der geöffneten Videos (%2), und ein kleines Netz lernt daraus. Auf einem Laptop kann das eine Stunde dauern. Die Kopie eignet sich nur für Videos wie diese.
Tiere je Bild: bis zu %3. Sind es mehr, zeigen Sie zuerst ein Video an, das mit dieser Zahl analysiert wurde.</translation>
    </message>
    <message>
        <source>F1 when left out</source>
        <translation>F1 bei Auslassung</translation>
    </message>
    <message>
        <source>F1, mean ± SD of %1</source>
        <translation>F1, Mittel ± SD aus %1</translation>
    </message>
    <message>
        <source>Predicting</source>
        <translation>Vorhersage läuft</translation>
    </message>
    <message>
        <source>%1 got no predictions. %2</source>
        <translation>Für %1 gibt es keine Vorhersagen. %2</translation>
    </message>
    <message>
        <source>The classifier was trained, but could not be checked. %1</source>
        <translation>Der Klassifikator wurde trainiert, ließ sich aber nicht prüfen. %1</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Time budget</source>
        <translation>Zeitbudget</translation>
    </message>
    <message>
        <source>Share of the time</source>
        <translation>Zeitanteil</translation>
    </message>
    <message>
        <source>Of %L1 %2; coverage at least %L3%</source>
        <translation>Von %L1 %2; Abdeckung mindestens %L3 %</translation>
    </message>
    <message>
        <source>Of %L1 %2; coverage %L3%</source>
        <translation>Von %L1 %2; Abdeckung %L3 %</translation>
    </message>
    <message>
        <source>Bout lengths</source>
        <translation>Episodendauern</translation>
    </message>
    <message>
        <source>Of the animals together</source>
        <translation>Alle Tiere zusammen</translation>
    </message>
    <message>
        <source>Bouts up to it</source>
        <translation>Episoden, kumuliert</translation>
    </message>
    <message>
        <source>Time budget of %L1 %2</source>
        <translation>Zeitbudget über %L1 %2</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>Übergänge</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>The next bout to begin</source>
        <translation>Nächste beginnende Episode</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>Frame by frame</source>
        <translation>Bild für Bild</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Mean F1 %L1</source>
        <translation>Mittlerer F1-Wert %L1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>Of the row</source>
        <translation>Anteil der Zeile</translation>
    </message>
    <message>
        <source>Confusion</source>
        <translation>Konfusionsmatrix</translation>
    </message>
    <message>
        <source>Posture map</source>
        <translation>Haltungskarte</translation>
    </message>
    <message>
        <source>t-SNE 1</source>
        <translation>t-SNE 1</translation>
    </message>
    <message>
        <source>t-SNE 2</source>
        <translation>t-SNE 2</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>Einbettung</translation>
    </message>
    <message>
        <source>Behaviors by %1</source>
        <translation>Verhalten laut %1</translation>
    </message>
    <message>
        <source>Component 1</source>
        <translation>Komponente 1</translation>
    </message>
    <message>
        <source>Component 2</source>
        <translation>Komponente 2</translation>
    </message>
    <message>
        <source>none, or not scored</source>
        <translation>keines oder nicht kodiert</translation>
    </message>
    <message>
        <source>%1 has other points than the first video, so it is not on the map.</source>
        <translation>%1 hat andere Punkte als das erste Video und ist daher nicht auf der Karte.</translation>
    </message>
    <message>
        <source>its name does not begin with that of an open video, so nothing was imported. Show its video, and import it by itself.</source>
        <translation>Der Name beginnt nicht mit dem eines geöffneten Videos, daher wurde nichts importiert. Zeigen Sie das zugehörige Video an und importieren Sie die Datei einzeln.</translation>
    </message>
    <message>
        <source>%1 reaches frame %2, but %3 has only %4 frames. Check that they belong together.</source>
        <translation>%1 reicht bis Bild %2, aber %3 hat nur %4 Bilder. Prüfen Sie, ob beide zusammengehören.</translation>
    </message>
    <message>
        <source>it has no scores for the open videos. Its recordings, such as “%1”, must be named like them. Bouts from rules are not imported.</source>
        <translation>Enthält keine Kodierungen für die geöffneten Videos. Die Aufnahmen darin, etwa „%1“, müssen wie diese heißen. Episoden aus Regeln werden nicht importiert.</translation>
    </message>
    <message>
        <source>The scores of %1 are in the project already.</source>
        <translation>Die Kodierungen von %1 sind schon im Projekt.</translation>
    </message>
    <message>
        <source>Import scores</source>
        <translation>Kodierungen importieren</translation>
    </message>
    <message>
        <source>%1 videos</source>
        <translation>%1 Videos</translation>
    </message>
    <message>
        <source>Imported %1 into %2. Bouts: %3.</source>
        <translation>%1 in %2 importiert. Episoden: %3.</translation>
    </message>
    <message>
        <source>an export never replaces a video, poses, labels or a project. Choose another name.</source>
        <translation>Ein Export ersetzt nie ein Video, Posen, Markierungen oder ein Projekt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Nach %1 exportiert</translation>
    </message>
    <message>
        <source>A table of frames with a column for each rater…</source>
        <translation>Bildtabelle mit einer Spalte je Beobachter…</translation>
    </message>
    <message>
        <source>BORIS, Caltech, or a table of bouts or frames…</source>
        <translation>BORIS, Caltech, Episoden- oder Bildtabelle…</translation>
    </message>
    <message>
        <source>Bouts, as a table…</source>
        <translation>Episoden als Tabelle…</translation>
    </message>
    <message>
        <source>Frames, as a table</source>
        <translation>Bilder als Tabelle</translation>
    </message>
    <message>
        <source>BORIS events</source>
        <translation>BORIS-Ereignisse</translation>
    </message>
    <message>
        <source>BORIS aggregated events…</source>
        <translation>Aggregierte BORIS-Ereignisse…</translation>
    </message>
    <message>
        <source>Time budgets…</source>
        <translation>Zeitbudgets…</translation>
    </message>
    <message>
        <source>Transitions…</source>
        <translation>Übergänge…</translation>
    </message>
    <message>
        <source>Scored and predicted bouts of all videos…</source>
        <translation>Kodierte und vorhergesagte Episoden aller Videos…</translation>
    </message>
    <message>
        <source>Export the labels</source>
        <translation>Markierungen exportieren</translation>
    </message>
    <message>
        <source>Export the predictions</source>
        <translation>Vorhersagen exportieren</translation>
    </message>
    <message>
        <source>The predictions changed meanwhile. Export them again.</source>
        <translation>Die Vorhersagen haben sich inzwischen geändert. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>Labels as a &amp;DeepLabCut project…</source>
        <translation>Markierungen als &amp;DeepLabCut-Projekt…</translation>
    </message>
    <message>
        <source>Labels as &amp;COCO keypoints…</source>
        <translation>Markierungen als &amp;COCO-Keypoints…</translation>
    </message>
    <message>
        <source>Labels as a &amp;SLEAP file…</source>
        <translation>Markierungen als &amp;SLEAP-Datei…</translation>
    </message>
    <message>
        <source>&amp;Predictions as DeepLabCut CSV…</source>
        <translation>&amp;Vorhersagen als DeepLabCut-CSV…</translation>
    </message>
    <message>
        <source>Predictions as DeepLabCut &amp;HDF5…</source>
        <translation>Vorhersagen als DeepLabCut-&amp;HDF5…</translation>
    </message>
    <message>
        <source>Predictions as a S&amp;LEAP file…</source>
        <translation>Vorhersagen als S&amp;LEAP-Datei…</translation>
    </message>
    <message>
        <source>Predictions as a &amp;tidy CSV…</source>
        <translation>Vorhersagen als &amp;Tidy-CSV…</translation>
    </message>
    <message>
        <source>Unpacking pictures</source>
        <translation>Bilder werden entpackt</translation>
    </message>
    <message>
        <source>Reading labels</source>
        <translation>Markierungen werden gelesen</translation>
    </message>
    <message>
        <source>Imported %1 frames. The original stays as it is; your edits are saved in %2</source>
        <translation>%1 Bilder importiert. Das Original bleibt unverändert; Ihre Änderungen werden in %2 gespeichert</translation>
    </message>
    <message>
        <source>These pictures are in %1 already, so it is shown with your edits.</source>
        <translation>Diese Bilder sind schon in %1, daher wird dieses Projekt mit Ihren Änderungen angezeigt.</translation>
    </message>
    <message>
        <source>Import the labels into it</source>
        <translation>Markierungen dorthin importieren</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>There is no display for the window. Without one, use `pugmark analyze VIDEO --out FOLDER`; `pugmark --help` lists the commands.</source>
        <translation>Es gibt kein Display für das Fenster. Verwenden Sie stattdessen `pugmark analyze VIDEO --out FOLDER`; `pugmark --help` listet die Befehle auf.</translation>
    </message>
    <message>
        <source>%1 See `pugmark --help`.</source>
        <translation>%1 Siehe `pugmark --help`.</translation>
    </message>
    <message>
        <source>Download %1 and its detector (about %2) from %3?</source>
        <translation>%1 samt Detektor (etwa %2) von %3 herunterladen?</translation>
    </message>
    <message>
        <source>Download %1 (about %2) from %3?</source>
        <translation>%1 (etwa %2) von %3 herunterladen?</translation>
    </message>
    <message>
        <source>Accept the terms and download</source>
        <translation>Bedingungen akzeptieren und herunterladen</translation>
    </message>
    <message>
        <source>Where should the folder %1 go?</source>
        <translation>Wo soll der Ordner %1 angelegt werden?</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Counting frames: %1</source>
        <translation>Bilder werden gezählt: %1</translation>
    </message>
    <message>
        <source>Poses without a video</source>
        <translation>Posen ohne Video</translation>
    </message>
    <message>
        <source>it cannot be read (%1). Check its permissions.</source>
        <translation>Nicht lesbar (%1). Prüfen Sie die Zugriffsrechte.</translation>
    </message>
    <message>
        <source>%1 cannot be written, so the results go to %2.</source>
        <translation>%1 ist nicht beschreibbar, daher kommen die Ergebnisse nach %2.</translation>
    </message>
    <message>
        <source>The comparison was stopped.</source>
        <translation>Der Vergleich wurde gestoppt.</translation>
    </message>
    <message>
        <source>Labelled frames that are left out, because their video or picture is missing: %1</source>
        <translation>Markierte Bilder, die wegen fehlender Video- oder Bilddatei weggelassen werden: %1</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Bild %1</translation>
    </message>
    <message>
        <source>Collecting frames</source>
        <translation>Bilder werden gesammelt</translation>
    </message>
    <message>
        <source>The label set</source>
        <translation>Der Markierungssatz</translation>
    </message>
    <message>
        <source>Running %1</source>
        <translation>%1 läuft</translation>
    </message>
    <message>
        <source>Nothing is labelled yet. Label a few frames to measure errors.</source>
        <translation>Noch ist nichts markiert. Markieren Sie einige Bilder, um Fehler zu messen.</translation>
    </message>
    <message>
        <source>These poses cover no labelled frame. Label a few frames of this video.</source>
        <translation>Diese Posen decken kein markiertes Bild ab. Markieren Sie einige Bilder dieses Videos.</translation>
    </message>
    <message>
        <source>The two share no keypoint, by name or through a label, so no distances are compared.</source>
        <translation>Die beiden haben keinen Körperpunkt gemeinsam, weder dem Namen nach noch über eine Markierung; daher werden keine Abstände verglichen.</translation>
    </message>
    <message>
        <source>%1 places its points without heatmaps, so there are none to show.</source>
        <translation>%1 setzt seine Punkte ohne Heatmaps, daher lassen sich keine anzeigen.</translation>
    </message>
    <message>
        <source>Error by keypoint</source>
        <translation>Fehler je Körperpunkt</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>Mittlerer Fehler</translation>
    </message>
    <message>
        <source>Error against confidence</source>
        <translation>Fehler nach Konfidenz</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>What a cut-off keeps</source>
        <translation>Was eine Schwelle behält</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Right points</source>
        <translation>Richtige Punkte</translation>
    </message>
    <message>
        <source>Wrong points</source>
        <translation>Falsche Punkte</translation>
    </message>
    <message>
        <source>Drift of keypoints without labels</source>
        <translation>Drift unmarkierter Körperpunkte</translation>
    </message>
    <message>
        <source>Median drift</source>
        <translation>Mediandrift</translation>
    </message>
    <message>
        <source>Name of the selected animal</source>
        <translation>Name des gewählten Tieres</translation>
    </message>
    <message>
        <source>Remove this animal and its labels from every frame</source>
        <translation>Dieses Tier und seine Markierungen aus allen Bildern entfernen</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>Tier</translation>
    </message>
    <message>
        <source>a pixel must be two numbers, as in [310.5, 204].</source>
        <translation>Ein Pixel muss aus zwei Zahlen bestehen, etwa [310.5, 204].</translation>
    </message>
    <message>
        <source>correction %1 needs a camera, a frame and a point.</source>
        <translation>Korrektur %1 braucht eine Kamera, ein Bild und einen Punkt.</translation>
    </message>
    <message>
        <source>it is not the 3D workspace&apos;s file. Move it away, and open the folder again.</source>
        <translation>Dies ist nicht die Datei des Arbeitsbereichs „3D“. Verschieben Sie sie und öffnen Sie den Ordner erneut.</translation>
    </message>
    <message>
        <source>%1 Correct it, and open the folder again.</source>
        <translation>%1 Korrigieren Sie das und öffnen Sie den Ordner erneut.</translation>
    </message>
    <message>
        <source>Choose where to make the folder %1</source>
        <translation>Wählen Sie den Ort für den Ordner %1</translation>
    </message>
    <message>
        <source>3D points, as Anipose CSV…</source>
        <translation>3D-Punkte als Anipose-CSV…</translation>
    </message>
    <message>
        <source>Make 3D first.</source>
        <translation>Berechnen Sie zuerst 3D.</translation>
    </message>
    <message>
        <source>The body, as an OBJ file for each frame…</source>
        <translation>Körper als OBJ-Datei je Bild…</translation>
    </message>
    <message>
        <source>Fit the body first.</source>
        <translation>Passen Sie zuerst den Körper an.</translation>
    </message>
    <message>
        <source>No behavior has been found yet.</source>
        <translation>Es wurde noch kein Verhalten gefunden.</translation>
    </message>
    <message>
        <source>Each camera&apos;s poses, with your corrections…</source>
        <translation>Posen jeder Kamera mit Ihren Korrekturen…</translation>
    </message>
    <message>
        <source>There are no poses yet.</source>
        <translation>Es gibt noch keine Posen.</translation>
    </message>
    <message>
        <source>The calibration, as Anipose TOML…</source>
        <translation>Kalibrierung als Anipose-TOML…</translation>
    </message>
    <message>
        <source>Calibrate first.</source>
        <translation>Kalibrieren Sie zuerst.</translation>
    </message>
    <message>
        <source>it has no folder of masks or COCO file that is named after a camera (%1).</source>
        <translation>Enthält keinen Maskenordner und keine COCO-Datei mit dem Namen einer Kamera (%1).</translation>
    </message>
    <message>
        <source>another window or program has changed it, so this edit was not made. Open the folder again.</source>
        <translation>Ein anderes Fenster oder Programm hat die Datei geändert, daher wurde diese Änderung nicht ausgeführt. Öffnen Sie den Ordner erneut.</translation>
    </message>
    <message>
        <source>Identities were swapped while a job was reading them, so it ended. Start it again.</source>
        <translation>Identitäten wurden getauscht, während ein Auftrag sie las; er wurde daher beendet. Starten Sie ihn erneut.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>No labels yet</source>
        <translation>Noch keine Markierungen</translation>
    </message>
    <message>
        <source>Frames: %1 · Points: %2</source>
        <translation>Bilder: %1 · Punkte: %2</translation>
    </message>
    <message>
        <source>Trains in minutes on a laptop, and runs fastest.</source>
        <translation>Auf einem Laptop in Minuten trainiert; läuft am schnellsten.</translation>
    </message>
    <message>
        <source>Finds several animals in the whole frame, with no detector. Slow without a GPU.</source>
        <translation>Findet mehrere Tiere im ganzen Bild, ohne Detektor. Ohne GPU langsam.</translation>
    </message>
    <message>
        <source>A transformer on an HRNet-w32. It needs many frames, and is slow without a GPU.</source>
        <translation>Ein Transformer auf einem HRNet-w32. Braucht viele Bilder und ist ohne GPU langsam.</translation>
    </message>
    <message>
        <source>The quickest of DeepLabCut&apos;s networks.</source>
        <translation>Das schnellste Netz von DeepLabCut.</translation>
    </message>
    <message>
        <source>One of DeepLabCut&apos;s large networks. Slow to train without a GPU.</source>
        <translation>Eines der großen Netze von DeepLabCut. Das Training ist ohne GPU langsam.</translation>
    </message>
    <message>
        <source>A new %1 network cannot begin with that. Under Start from, choose ImageNet.</source>
        <translation>Ein neues %1-Netz kann damit nicht beginnen. Wählen Sie unter „Basis“ ImageNet.</translation>
    </message>
    <message>
        <source>A new %1 begins with a model that is built on %2, or with random weights. Choose one under Start from.</source>
        <translation>Ein neues %1 beginnt mit einem Modell, das auf %2 aufbaut, oder mit Zufallsgewichten. Wählen Sie eines unter „Basis“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; both stand for %3. Change one of them in the file.</source>
        <translation>„%1“ und „%2“ stehen beide für %3. Ändern Sie eines davon in der Datei.</translation>
    </message>
    <message>
        <source>this table has none of your points (%1). Choose another.</source>
        <translation>Diese Tabelle enthält keinen Ihrer Punkte (%1). Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>Some of your points lie on another of the model&apos;s than they teach: %1. If the table is right, leave it: training moves the model&apos;s points to yours.</source>
        <translation>Einige Ihrer Punkte liegen auf einem anderen Modellpunkt als dem, den sie trainieren: %1. Stimmt die Tabelle, lassen Sie sie so: Das Training verschiebt die Punkte des Modells zu Ihren.</translation>
    </message>
    <message>
        <source>Waiting for the jobs before it</source>
        <translation>Wartet auf vorherige Aufträge</translation>
    </message>
    <message>
        <source>Saving what it has learnt…</source>
        <translation>Gelerntes wird gespeichert…</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Wird gestartet</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>This training is unfinished. Resume goes on from where it was last saved.</source>
        <translation>Dieses Training ist unvollendet. „Fortsetzen“ macht beim zuletzt gespeicherten Stand weiter.</translation>
    </message>
    <message>
        <source>Stopped at step %1 of %2. Resume goes on from there.</source>
        <translation>Bei Schritt %1 von %2 gestoppt. „Fortsetzen“ macht dort weiter.</translation>
    </message>
    <message>
        <source>%1 is ready, and in your list of models. Frames trained on: %2; held out: %3.</source>
        <translation>%1 ist fertig und steht in Ihrer Modellliste. Trainingsbilder: %2; zurückgehalten: %3.</translation>
    </message>
    <message>
        <source>The training failed. %1 is as it was last saved.</source>
        <translation>Das Training ist fehlgeschlagen. %1 ist auf dem zuletzt gespeicherten Stand.</translation>
    </message>
    <message>
        <source>The training failed.</source>
        <translation>Das Training ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Press Train to start. You can go on working meanwhile.</source>
        <translation>Klicken Sie zum Starten auf „Training“. Sie können währenddessen weiterarbeiten.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Where your points fall</source>
        <translation>Wo Ihre Punkte liegen</translation>
    </message>
    <message>
        <source>Animals: %1</source>
        <translation>Tiere: %1</translation>
    </message>
    <message>
        <source>Your point</source>
        <translation>Ihr Punkt</translation>
    </message>
    <message>
        <source>The model&apos;s point</source>
        <translation>Punkt des Modells</translation>
    </message>
    <message>
        <source>Paired</source>
        <translation>Zugeordnet</translation>
    </message>
    <message>
        <source>% of animals</source>
        <translation>% der Tiere</translation>
    </message>
    <message>
        <source>Pair in the table</source>
        <translation>Paar in der Tabelle</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translation>Trainingsverlust</translation>
    </message>
    <message>
        <source>It should fall, then level off</source>
        <translation>Er sollte sinken und dann abflachen</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>Pose</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>%1, each step</source>
        <translation>%1, je Schritt</translation>
    </message>
    <message>
        <source>%1, running mean</source>
        <translation>%1, gleitendes Mittel</translation>
    </message>
    <message>
        <source>Error on held-out frames</source>
        <translation>Fehler auf zurückgehaltenen Bildern</translation>
    </message>
    <message>
        <source>px</source>
        <translation>px</translation>
    </message>
    <message>
        <source>%L1 px at step %2; lowest %L3 px at step %4</source>
        <translation>%L1 px bei Schritt %2; Minimum %L3 px bei Schritt %4</translation>
    </message>
    <message>
        <source>Learns your points, and keeps the model&apos;s others as they are (memory replay). Ten frames can be enough.</source>
        <translation>Lernt Ihre Punkte und bewahrt die übrigen des Modells (Memory Replay). Zehn Bilder können genügen.</translation>
    </message>
    <message>
        <source>Learns your points alone, so the model&apos;s others may drift or be lost (plain fine-tuning).</source>
        <translation>Lernt nur Ihre Punkte; die übrigen des Modells können driften oder verloren gehen (einfaches Nachtrainieren).</translation>
    </message>
    <message>
        <source>For another species or skeleton. The model has only your points, and needs more frames (transfer learning).</source>
        <translation>Für eine andere Art oder ein anderes Skelett. Das Modell hat nur Ihre Punkte und braucht mehr Bilder (Transferlernen).</translation>
    </message>
    <message>
        <source>Adapting the model…</source>
        <translation>Modell wird angepasst…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Analyzing…</source>
        <translation>Wird analysiert…</translation>
    </message>
    <message>
        <source>The analysis failed</source>
        <translation>Analyse fehlgeschlagen</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Cannot be opened</source>
        <translation>Lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>Analyzed, %1 labelled</source>
        <translation>Analysiert, %1 markiert</translation>
    </message>
    <message>
        <source>%1 labelled</source>
        <translation>%1 markiert</translation>
    </message>
    <message>
        <source>Analyzed</source>
        <translation>Analysiert</translation>
    </message>
    <message>
        <source>Not analyzed</source>
        <translation>Nicht analysiert</translation>
    </message>
    <message>
        <source>Poses from a file</source>
        <translation>Posen aus einer Datei</translation>
    </message>
    <message>
        <source>Partly analyzed</source>
        <translation>Teilweise analysiert</translation>
    </message>
    <message>
        <source>%1 is no longer there. Its labels are safe.</source>
        <translation>%1 ist nicht mehr vorhanden. Die Markierungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>%1 frames, without a video</source>
        <translation>%1 Bilder, ohne Video</translation>
    </message>
    <message>
        <source>Images: %1</source>
        <translation>Bilder: %1</translation>
    </message>
    <message>
        <source>%1 × %2 · %3 frames at %L4/s</source>
        <translation>%1 × %2 · %3 Bilder, %L4/s</translation>
    </message>
    <message>
        <source>Analyze</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Find poses with a model</source>
        <translation>Posen mit einem Modell finden</translation>
    </message>
    <message>
        <source>Place and correct points</source>
        <translation>Punkte setzen und korrigieren</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Teach a model from your labels</source>
        <translation>Ein Modell mit Ihren Markierungen trainieren</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>See how good a model is, and where it fails</source>
        <translation>Sehen, wie gut ein Modell ist und wo es versagt</translation>
    </message>
    <message>
        <source>Ethograms, measures and figures</source>
        <translation>Ethogramme, Messgrößen und Diagramme</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>Several cameras, 3D poses and bodies</source>
        <translation>Mehrere Kameras, 3D-Posen und Körper</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Find poses as a camera sees them</source>
        <translation>Posen in Echtzeit im Kamerabild finden</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>ein Objekt in { }</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;. Choose among: %2.</source>
        <translation>Es gibt keine Einstellung „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>eine Liste in [ ]</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a number from 0 to a billion</source>
        <translation>eine Zahl von 0 bis zu einer Milliarde</translation>
    </message>
    <message>
        <source>a whole number of 0 or more</source>
        <translation>eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>a point, such as [120, 45]</source>
        <translation>ein Punkt wie [120, 45]</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2. Correct it.</source>
        <translation>Für „%1“ wird erwartet: %2. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>a polygon with &quot;corners&quot;, or a circle with &quot;centre&quot; and &quot;radius&quot;</source>
        <translation>ein Polygon mit &quot;corners&quot; oder ein Kreis mit &quot;centre&quot; und &quot;radius&quot;</translation>
    </message>
    <message>
        <source>a correction with &quot;limb&quot;, &quot;event&quot; and &quot;frame&quot;</source>
        <translation>eine Korrektur mit &quot;limb&quot;, &quot;event&quot; und &quot;frame&quot;</translation>
    </message>
    <message>
        <source>these settings are from a newer Pugmark. Update Pugmark to use them.</source>
        <translation>Diese Einstellungen stammen von einer neueren Pugmark-Version. Aktualisieren Sie Pugmark, um sie zu verwenden.</translation>
    </message>
    <message>
        <source>lists of three keypoints, with the joint in the middle</source>
        <translation>Listen aus drei Körperpunkten, mit dem Gelenk in der Mitte</translation>
    </message>
    <message>
        <source>Nose</source>
        <translation>Nase</translation>
    </message>
    <message>
        <source>Left ear</source>
        <translation>Linkes Ohr</translation>
    </message>
    <message>
        <source>Right ear</source>
        <translation>Rechtes Ohr</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Neck</source>
        <translation>Nacken</translation>
    </message>
    <message>
        <source>Center</source>
        <translation>Zentrum</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Rücken</translation>
    </message>
    <message>
        <source>Left hip</source>
        <translation>Linke Hüfte</translation>
    </message>
    <message>
        <source>Right hip</source>
        <translation>Rechte Hüfte</translation>
    </message>
    <message>
        <source>Tail base</source>
        <translation>Schwanzansatz</translation>
    </message>
    <message>
        <source>Tail tip</source>
        <translation>Schwanzspitze</translation>
    </message>
    <message>
        <source>Left fore limb</source>
        <translation>Linkes Vorderbein</translation>
    </message>
    <message>
        <source>Right fore limb</source>
        <translation>Rechtes Vorderbein</translation>
    </message>
    <message>
        <source>Left hind limb</source>
        <translation>Linkes Hinterbein</translation>
    </message>
    <message>
        <source>Right hind limb</source>
        <translation>Rechtes Hinterbein</translation>
    </message>
    <message>
        <source>The longest gap to fill must be 0 frames or more.</source>
        <translation>Die längste zu füllende Lücke muss mindestens 0 Bilder betragen.</translation>
    </message>
    <message>
        <source>The median&apos;s window must be an odd number of frames, up to %1.</source>
        <translation>Das Medianfenster muss eine ungerade Zahl von Bildern sein, höchstens %1.</translation>
    </message>
    <message>
        <source>The Savitzky-Golay window must be an odd number of frames, up to %1.</source>
        <translation>Das Savitzky-Golay-Fenster muss eine ungerade Zahl von Bildern sein, höchstens %1.</translation>
    </message>
    <message>
        <source>The Savitzky-Golay order must be from 0 to %1, and under its window.</source>
        <translation>Die Savitzky-Golay-Ordnung muss zwischen 0 und %1 liegen und kleiner als das Fenster sein.</translation>
    </message>
    <message>
        <source>The Butterworth filter needs the frame rate. Give it, or choose another.</source>
        <translation>Der Butterworth-Filter braucht die Bildrate. Geben Sie sie an oder wählen Sie einen anderen Filter.</translation>
    </message>
    <message>
        <source>The Butterworth cut-off must be above 0 and under half the frame rate, which is %1 Hz.</source>
        <translation>Die Butterworth-Grenzfrequenz muss über 0 und unter der halben Bildrate liegen, also unter %1 Hz.</translation>
    </message>
    <message>
        <source>The Butterworth order must be from 1 to %1.</source>
        <translation>Die Butterworth-Ordnung muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>The Kalman agility must be from 0.001 to 1000.</source>
        <translation>Die Kalman-Agilität muss zwischen 0,001 und 1000 liegen.</translation>
    </message>
    <message>
        <source>confidence of at least %1</source>
        <translation>Konfidenz mindestens %1</translation>
    </message>
    <message>
        <source>gaps of up to %1 frames filled</source>
        <translation>Lücken bis %1 Bilder gefüllt</translation>
    </message>
    <message>
        <source>median of %1 frames</source>
        <translation>Median über %1 Bilder</translation>
    </message>
    <message>
        <source>Savitzky-Golay of order %1 over %2 frames</source>
        <translation>Savitzky-Golay der Ordnung %1 über %2 Bilder</translation>
    </message>
    <message>
        <source>zero-lag Butterworth of order %1 at %2 Hz</source>
        <translation>phasenneutraler Butterworth der Ordnung %1 bei %2 Hz</translation>
    </message>
    <message>
        <source>Kalman smoothing with agility %1</source>
        <translation>Kalman-Glättung mit Agilität %1</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>Wird gefiltert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be both a limb and the reference. Choose a point on the trunk.</source>
        <translation>„%1“ kann nicht zugleich Gliedmaße und Bezugspunkt sein. Wählen Sie einen Punkt am Rumpf.</translation>
    </message>
    <message>
        <source>The paper&apos;s method filters at 3 Hz, so it needs a frame rate above 6. Give the frame rate, or choose the automatic method.</source>
        <translation>Die Methode der Publikation filtert bei 3 Hz und braucht daher eine Bildrate über 6. Geben Sie die Bildrate an oder wählen Sie die automatische Methode.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Auslenkung</translation>
    </message>
    <message>
        <source>Hull area</source>
        <translation>Hüllfläche</translation>
    </message>
    <message>
        <source>Distance travelled</source>
        <translation>Zurückgelegte Strecke</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Turning rate</source>
        <translation>Drehrate</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Coverage %1%</source>
        <translation>Abdeckung %1 %</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>Aufenthalt</translation>
    </message>
    <message>
        <source>Footfalls</source>
        <translation>Fußfolge</translation>
    </message>
    <message>
        <source>A bar is a stance</source>
        <translation>Ein Balken ist eine Standphase</translation>
    </message>
    <message>
        <source>Mean ± SD of the strides</source>
        <translation>Mittel ± SD der Schrittzyklen</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>Schrittzyklus</translation>
    </message>
    <message>
        <source>There is no keypoint &quot;%1&quot;. Choose among: %2.</source>
        <translation>Es gibt keinen Körperpunkt „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>There is no animal &quot;%1&quot;. Choose among: %2.</source>
        <translation>Es gibt kein Tier „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>this folder cannot be created. Choose a place where you may write.</source>
        <translation>Dieser Ordner lässt sich nicht anlegen. Wählen Sie einen Ort mit Schreibrecht.</translation>
    </message>
    <message>
        <source>there is no such file. Check the name and the folder.</source>
        <translation>Diese Datei gibt es nicht. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>this is not a regular file. Name a file instead.</source>
        <translation>Dies ist keine reguläre Datei. Nennen Sie eine Datei.</translation>
    </message>
    <message>
        <source>at %1 bytes it is over the limit of %2 for this kind of file. Check that it is the right file.</source>
        <translation>Mit %1 Bytes überschreitet die Datei die Grenze von %2 für diesen Dateityp. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>cannot be read (%1). Check its permissions.</source>
        <translation>Nicht lesbar (%1). Prüfen Sie die Zugriffsrechte.</translation>
    </message>
    <message>
        <source>line %1 holds a zero byte, so the file is damaged or is not text. Check that it is the right file, and copy it again from its source.</source>
        <translation>Zeile %1 enthält ein Nullbyte; die Datei ist also beschädigt oder kein Text. Prüfen Sie, ob es die richtige Datei ist, und kopieren Sie sie erneut von der Quelle.</translation>
    </message>
    <message>
        <source>line %1 is over the limit of %2 bytes. Check that it is the right file.</source>
        <translation>Zeile %1 überschreitet die Grenze von %2 Bytes. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>%1: line %2 is not UTF-8, so its encoding is taken to be Western European (Windows-1252). If names look wrong, save the file as UTF-8.</source>
        <translation>%1: Zeile %2 ist kein UTF-8, daher wird der Zeichensatz Westeuropäisch (Windows-1252) angenommen. Sehen Namen falsch aus, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>From 1 to %1 animals can be matched across cameras, not %2. Say how many there are.</source>
        <translation>Über Kameras hinweg lassen sich 1 bis %1 Tiere zuordnen, nicht %2. Geben Sie die Zahl der Tiere an.</translation>
    </message>
    <message>
        <source>Writing meshes</source>
        <translation>Meshes werden geschrieben</translation>
    </message>
    <message>
        <source>is missing. Fit the bodies again.</source>
        <translation>Fehlt. Passen Sie die Körper erneut an.</translation>
    </message>
    <message>
        <source>was written by a newer Pugmark. Update this one.</source>
        <translation>Stammt von einer neueren Pugmark-Version. Aktualisieren Sie Pugmark.</translation>
    </message>
    <message>
        <source>is damaged, or is not a file of fitted bodies. Fit the bodies again.</source>
        <translation>Ist beschädigt oder keine Datei mit angepassten Körpern. Passen Sie die Körper erneut an.</translation>
    </message>
    <message>
        <source>its first row must name these columns, once each: %1.</source>
        <translation>Die erste Zeile muss diese Spalten je einmal nennen: %1.</translation>
    </message>
    <message>
        <source>a cell is empty. Fill it in.</source>
        <translation>Eine Zelle ist leer. Füllen Sie sie aus.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3.</source>
        <translation>„%1“ ist keine Zahl von %2 bis %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>has no %1, which a body model needs. Choose the folder with the model&apos;s text files.</source>
        <translation>Es fehlt %1, was ein Körpermodell braucht. Wählen Sie den Ordner mit den Textdateien des Modells.</translation>
    </message>
    <message>
        <source>the first joint is the root, and its parent must be -1.</source>
        <translation>Das erste Gelenk ist die Wurzel; sein Elterngelenk muss -1 sein.</translation>
    </message>
    <message>
        <source>earlier joints</source>
        <translation>vorherigen Gelenke</translation>
    </message>
    <message>
        <source>a weight cannot be negative.</source>
        <translation>Ein Gewicht darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>the weights of vertex %1 add up to %2, not 1. Normalise them and export again.</source>
        <translation>Die Gewichte von Vertex %1 ergeben %2 statt 1. Normieren Sie sie und exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>names in body_part_defs.txt</source>
        <translation>Namen in body_part_defs.txt</translation>
    </message>
    <message>
        <source>is missing. It says where on the body each keypoint is: make it with the columns name, kind (vertex or joint) and index.</source>
        <translation>Fehlt. Die Datei gibt an, wo am Körper jeder Körperpunkt liegt: Legen Sie sie mit den Spalten name, kind (vertex oder joint) und index an.</translation>
    </message>
    <message>
        <source>the kind must be vertex or joint, not &quot;%1&quot;.</source>
        <translation>kind muss vertex oder joint sein, nicht „%1“.</translation>
    </message>
    <message>
        <source>%1 is listed twice. Remove one.</source>
        <translation>%1 ist doppelt aufgeführt. Entfernen Sie einen Eintrag.</translation>
    </message>
    <message>
        <source>a body can have at most %1 keypoints.</source>
        <translation>Ein Körper kann höchstens %1 Körperpunkte haben.</translation>
    </message>
    <message>
        <source>a body needs three keypoints or more, at different places. Add some.</source>
        <translation>Ein Körper braucht mindestens drei Körperpunkte an verschiedenen Stellen. Ergänzen Sie welche.</translation>
    </message>
    <message>
        <source>a stiffness cannot be negative. Use 0 for a joint that never turns.</source>
        <translation>Eine Steifigkeit darf nicht negativ sein. Verwenden Sie 0 für ein Gelenk, das sich nie dreht.</translation>
    </message>
    <message>
        <source>a body can have at most %1 anchor poses.</source>
        <translation>Ein Körper kann höchstens %1 Ankerposen haben.</translation>
    </message>
    <message>
        <source>vertices</source>
        <translation>Vertices</translation>
    </message>
    <message>
        <source>joints</source>
        <translation>Gelenke</translation>
    </message>
    <message>
        <source>is not a folder. Choose the folder with the body model&apos;s text files.</source>
        <translation>Ist kein Ordner. Wählen Sie den Ordner mit den Textdateien des Körpermodells.</translation>
    </message>
    <message>
        <source>is not a COCO file: it needs lists of images and of annotations.</source>
        <translation>Ist keine COCO-Datei: Die Listen images und annotations sind nötig.</translation>
    </message>
    <message>
        <source>annotation %1 belongs to no listed image. Export it again.</source>
        <translation>Annotation %1 gehört zu keinem aufgeführten Bild. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>the segmentation of annotation %1 is neither polygons nor run lengths that fill its image. Export it again.</source>
        <translation>Die Segmentierung von Annotation %1 besteht weder aus Polygonen noch aus Lauflängen, die ihr Bild füllen. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>has no segmentations. Export it with masks.</source>
        <translation>Enthält keine Segmentierungen. Exportieren Sie die Datei mit Masken.</translation>
    </message>
    <message>
        <source>the image &quot;%1&quot; needs a frame number in its file_name, and a width and a height of at most %2.</source>
        <translation>Das Bild „%1“ braucht eine Bildnummer in file_name sowie Breite und Höhe von höchstens %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are both frame %3. Give each camera a file of its own.</source>
        <translation>„%1“ und „%2“ sind beide Bild %3. Geben Sie jeder Kamera eine eigene Datei.</translation>
    </message>
    <message>
        <source>the image &quot;%1&quot; needs an id of its own. Export it again.</source>
        <translation>Das Bild „%1“ braucht eine eigene id. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>A body can have at most %1 keypoints, and the poses have %2. Use triangulate instead.</source>
        <translation>Ein Körper kann höchstens %1 Körperpunkte haben, die Posen haben aber %2. Verwenden Sie stattdessen triangulate.</translation>
    </message>
    <message>
        <source>A body needs three keypoints that two cameras see together, and these poses have fewer. Check the calibration and the offsets, or lower the least confidence.</source>
        <translation>Ein Körper braucht drei Körperpunkte, die zwei Kameras zugleich sehen; diese Posen haben weniger. Prüfen Sie Kalibrierung und Versatz oder senken Sie die Mindestkonfidenz.</translation>
    </message>
    <message>
        <source>These keypoints are left out of the body, since two cameras seldom or never see them together: %1.</source>
        <translation>Diese Körperpunkte fehlen im Körper, da zwei Kameras sie selten oder nie zugleich sehen: %1.</translation>
    </message>
    <message>
        <source>has more than the limit of %1 rows. Simplify the model.</source>
        <translation>Überschreitet die Grenze von %1 Zeilen. Vereinfachen Sie das Modell.</translation>
    </message>
    <message>
        <source>has %1 values, where every line needs %2.</source>
        <translation>Hat %1 Werte, aber jede Zeile braucht %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a usable number. Correct it.</source>
        <translation>„%1“ ist keine verwendbare Zahl. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>holds no numbers. Export it again.</source>
        <translation>Enthält keine Zahlen. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>%1 is not one of the %2, which count from 0 to %3.</source>
        <translation>%1 ist kein Index der %2, die von 0 bis %3 zählen.</translation>
    </message>
    <message>
        <source>has %1 rows, but needs one for each of the %2 %3.</source>
        <translation>Hat %1 Zeilen, braucht aber je eine für die %2 %3.</translation>
    </message>
    <message>
        <source>Stopped while fitting the bodies. Nothing was written.</source>
        <translation>Beim Anpassen der Körper gestoppt. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Fitting bodies</source>
        <translation>Körper werden angepasst</translation>
    </message>
    <message>
        <source>has no frame number in its name. Rename or remove it.</source>
        <translation>Hat keine Bildnummer im Namen. Benennen Sie die Datei um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>holds no pictures. Choose the folder with one camera&apos;s masks.</source>
        <translation>Enthält keine Bilder. Wählen Sie den Ordner mit den Masken einer Kamera.</translation>
    </message>
    <message>
        <source>Stopped while finding the background. Nothing was written.</source>
        <translation>Beim Ermitteln des Hintergrunds gestoppt. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Finding the background</source>
        <translation>Hintergrund wird ermittelt</translation>
    </message>
    <message>
        <source>has no readable frame. Copy it again.</source>
        <translation>Enthält kein lesbares Bild. Kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>is of %1 x %2 pixels, but its camera&apos;s pictures are of %3 x %4. Make it again at that size.</source>
        <translation>Hat %1 x %2 Pixel, die Bilder der Kamera haben aber %3 x %4. Erstellen Sie die Datei in dieser Größe neu.</translation>
    </message>
    <message>
        <source>%1: the first mask is numbered 1, and is used for the second frame, since frames count from 0. Renumber the masks if it shows the first.</source>
        <translation>%1: Die erste Maske trägt die Nummer 1 und gilt für das zweite Bild, da Bilder ab 0 zählen. Zeigt sie das erste, nummerieren Sie die Masken neu.</translation>
    </message>
    <message>
        <source>Stopped while matching the animals across the cameras.</source>
        <translation>Beim Zuordnen der Tiere zwischen den Kameras gestoppt.</translation>
    </message>
    <message>
        <source>Matching animals</source>
        <translation>Tiere werden zugeordnet</translation>
    </message>
    <message>
        <source>the file is empty. Download or copy it again.</source>
        <translation>Die Datei ist leer. Laden Sie sie erneut herunter oder kopieren Sie sie neu.</translation>
    </message>
    <message>
        <source>this is a PyTorch checkpoint or another ZIP archive, not a safetensors file. If it is a checkpoint, give it the ending .pt.</source>
        <translation>Dies ist ein PyTorch-Checkpoint oder ein anderes ZIP-Archiv, keine safetensors-Datei. Ist es ein Checkpoint, geben Sie ihm die Endung .pt.</translation>
    </message>
    <message>
        <source>this is a safetensors file, not a PyTorch checkpoint. Give it the ending .safetensors.</source>
        <translation>Dies ist eine safetensors-Datei, kein PyTorch-Checkpoint. Geben Sie ihr die Endung .safetensors.</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not the weights. Run `git lfs pull` in its repository, or download the file itself.</source>
        <translation>Dies ist ein Git-LFS-Zeiger, nicht die Gewichte. Führen Sie `git lfs pull` in seinem Repository aus oder laden Sie die Datei selbst herunter.</translation>
    </message>
    <message>
        <source>this is a web page, not a checkpoint: probably the error or sign-in page of a failed download. Download the file again.</source>
        <translation>Dies ist eine Webseite, kein Checkpoint: vermutlich die Fehler- oder Anmeldeseite eines fehlgeschlagenen Downloads. Laden Sie die Datei erneut herunter.</translation>
    </message>
    <message>
        <source>this looks like a TensorFlow model or its archive, as DeepLabCut 2 made them. Those are not supported; use a .pt checkpoint of DeepLabCut 3.</source>
        <translation>Dies scheint ein TensorFlow-Modell von DeepLabCut 2 oder dessen Archiv zu sein. Diese werden nicht unterstützt; verwenden Sie einen .pt-Checkpoint von DeepLabCut 3.</translation>
    </message>
    <message>
        <source>this checkpoint is in the legacy format of PyTorch before 1.6. Load it in a current PyTorch and save it again with torch.save.</source>
        <translation>Dieser Checkpoint hat das alte Format von PyTorch vor 1.6. Laden Sie ihn in einem aktuellen PyTorch und speichern Sie ihn mit torch.save neu.</translation>
    </message>
    <message>
        <source>this is an HDF5 file (poses, or a Keras model), not a checkpoint. Name a .pt file or a model folder.</source>
        <translation>Dies ist eine HDF5-Datei (Posen oder ein Keras-Modell), kein Checkpoint. Nennen Sie eine .pt-Datei oder einen Modellordner.</translation>
    </message>
    <message>
        <source>this is a plain Python pickle, not a checkpoint. Name a .pt file or a model folder.</source>
        <translation>Dies ist ein einfaches Python-Pickle, kein Checkpoint. Nennen Sie eine .pt-Datei oder einen Modellordner.</translation>
    </message>
    <message>
        <source>the file starts with nothing but zeros, as an unfinished copy does. Download or copy it again.</source>
        <translation>Die Datei beginnt mit lauter Nullen, wie eine unvollständige Kopie. Laden Sie sie erneut herunter oder kopieren Sie sie neu.</translation>
    </message>
    <message>
        <source>this is not a checkpoint. Name a .pt file of DeepLabCut 3 or a model folder.</source>
        <translation>Dies ist kein Checkpoint. Nennen Sie eine .pt-Datei von DeepLabCut 3 oder einen Modellordner.</translation>
    </message>
    <message>
        <source>instruction %1 is unknown</source>
        <translation>Anweisung %1 ist unbekannt</translation>
    </message>
    <message>
        <source>its protocol is newer than 5</source>
        <translation>das Protokoll ist neuer als 5</translation>
    </message>
    <message>
        <source>a number is malformed</source>
        <translation>eine Zahl ist fehlerhaft</translation>
    </message>
    <message>
        <source>it contains itself, or nests deeper than the limit of %1</source>
        <translation>sie enthalten sich selbst oder sind tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>it holds more values than the limit</source>
        <translation>sie enthalten mehr Werte als zulässig</translation>
    </message>
    <message>
        <source>an instruction lacks its operands</source>
        <translation>einer Anweisung fehlen die Operanden</translation>
    </message>
    <message>
        <source>its pickled data is over the limit of %1 bytes. Check that it is the right file.</source>
        <translation>Die Pickle-Daten überschreiten die Grenze von %1 Bytes. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>its pickled data cannot be read (%1, at byte %2). The file is damaged or of another kind; download or copy it again.</source>
        <translation>Die Pickle-Daten sind nicht lesbar (%1, bei Byte %2). Die Datei ist beschädigt oder von anderer Art; laden Sie sie erneut herunter oder kopieren Sie sie neu.</translation>
    </message>
    <message>
        <source>it ends too soon</source>
        <translation>die Daten enden zu früh</translation>
    </message>
    <message>
        <source>a string is malformed</source>
        <translation>eine Zeichenkette ist fehlerhaft</translation>
    </message>
    <message>
        <source>this safetensors file is damaged (%1). Download or copy it again.</source>
        <translation>Diese safetensors-Datei ist beschädigt (%1). Laden Sie sie erneut herunter oder kopieren Sie sie neu.</translation>
    </message>
    <message>
        <source>this safetensors file is truncated: its end is missing. Download or copy it again.</source>
        <translation>Diese safetensors-Datei ist abgeschnitten: Ihr Ende fehlt. Laden Sie sie erneut herunter oder kopieren Sie sie neu.</translation>
    </message>
    <message>
        <source>the array &quot;%1&quot; has the unsupported type &quot;%2&quot;. Save the model as float32.</source>
        <translation>Das Array „%1“ hat den nicht unterstützten Typ „%2“. Speichern Sie das Modell als float32.</translation>
    </message>
    <message>
        <source>the shape of &quot;%1&quot; does not fit its data</source>
        <translation>die Form von „%1“ passt nicht zu den Daten</translation>
    </message>
    <message>
        <source>its header is over the limit of %1 bytes</source>
        <translation>der Header überschreitet die Grenze von %1 Bytes</translation>
    </message>
    <message>
        <source>its header is not JSON</source>
        <translation>der Header ist kein JSON</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of place</source>
        <translation>„%1“ steht an falscher Stelle</translation>
    </message>
    <message>
        <source>there are bytes after the last array</source>
        <translation>nach dem letzten Array folgen weitere Bytes</translation>
    </message>
    <message>
        <source>it holds more than the limit of %1 numbers. Check that it is a pose model.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Zahlen. Prüfen Sie, ob es ein Posenmodell ist.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds numbers too large for float16. Save the model as float32.</source>
        <translation>„%1“ enthält Zahlen, die für float16 zu groß sind. Speichern Sie das Modell als float32.</translation>
    </message>
    <message>
        <source>the tensor &quot;%1&quot; is of an unsupported sort (%2). Save the model with plain float32 tensors.</source>
        <translation>Der Tensor „%1“ ist von nicht unterstützter Art (%2). Speichern Sie das Modell mit einfachen float32-Tensoren.</translation>
    </message>
    <message>
        <source>the tensor &quot;%1&quot; has no storage</source>
        <translation>der Tensor „%1“ hat keinen Speicherblock</translation>
    </message>
    <message>
        <source>the tensor &quot;%1&quot; does not fit its storage</source>
        <translation>der Tensor „%1“ passt nicht zu seinem Speicherblock</translation>
    </message>
    <message>
        <source>this is an archive of a TensorFlow model. Those are not supported; use a .pt checkpoint of DeepLabCut 3.</source>
        <translation>Dies ist das Archiv eines TensorFlow-Modells. Diese werden nicht unterstützt; verwenden Sie einen .pt-Checkpoint von DeepLabCut 3.</translation>
    </message>
    <message>
        <source>this is a ZIP archive, but not a PyTorch checkpoint. If it holds one, unpack it and name the .pt file.</source>
        <translation>Dies ist ein ZIP-Archiv, aber kein PyTorch-Checkpoint. Enthält es einen, entpacken Sie es und nennen Sie die .pt-Datei.</translation>
    </message>
    <message>
        <source>this is a TorchScript program, not a checkpoint of weights, and Pugmark runs no code from files. Use the snapshot that it was exported from.</source>
        <translation>Dies ist ein TorchScript-Programm, kein Checkpoint mit Gewichten, und Pugmark führt keinen Code aus Dateien aus. Verwenden Sie den Snapshot, aus dem es exportiert wurde.</translation>
    </message>
    <message>
        <source>this checkpoint is big-endian, which is not supported. Save it again on a little-endian computer.</source>
        <translation>Dieser Checkpoint ist Big-Endian, was nicht unterstützt wird. Speichern Sie ihn auf einem Little-Endian-Computer neu.</translation>
    </message>
    <message>
        <source>this is DeepLabCut&apos;s legacy layout (weights under &quot;model_state_dict&quot;), which DeepLabCut 3 no longer loads either. Use the current superanimal_*.pt files.</source>
        <translation>Dies ist das alte Format von DeepLabCut (Gewichte unter &quot;model_state_dict&quot;), das auch DeepLabCut 3 nicht mehr lädt. Verwenden Sie die aktuellen Dateien superanimal_*.pt.</translation>
    </message>
    <message>
        <source>it holds a whole Python object (%1) instead of named weights, and Pugmark runs no code from files. Save the model&apos;s state_dict() instead.</source>
        <translation>Die Datei enthält ein ganzes Python-Objekt (%1) statt benannter Gewichte, und Pugmark führt keinen Code aus Dateien aus. Speichern Sie stattdessen das state_dict() des Modells.</translation>
    </message>
    <message>
        <source>this PyTorch file holds no weights under the key &quot;model&quot;, so it is not a snapshot of DeepLabCut 3. Check that it is the right file.</source>
        <translation>Diese PyTorch-Datei enthält keine Gewichte unter dem Schlüssel &quot;model&quot; und ist daher kein Snapshot von DeepLabCut 3. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>a tensor has no proper name</source>
        <translation>ein Tensor hat keinen gültigen Namen</translation>
    </message>
    <message>
        <source>its tensors are over the limit of %1 numbers, or far larger than the file. Check that it is a pose model, and whole.</source>
        <translation>Die Tensoren überschreiten die Grenze von %1 Zahlen oder sind weit größer als die Datei. Prüfen Sie, ob es ein vollständiges Posenmodell ist.</translation>
    </message>
    <message>
        <source>the storage of &quot;%1&quot; has the wrong size</source>
        <translation>der Speicherblock von „%1“ hat die falsche Größe</translation>
    </message>
    <message>
        <source>two tensors are named &quot;%1&quot;</source>
        <translation>zwei Tensoren heißen „%1“</translation>
    </message>
    <message>
        <source>this checkpoint is damaged (%1). Download or copy it again.</source>
        <translation>Dieser Checkpoint ist beschädigt (%1). Laden Sie ihn erneut herunter oder kopieren Sie ihn neu.</translation>
    </message>
    <message>
        <source>this checkpoint is truncated: its end is missing, as after an interrupted download. Download or copy it again.</source>
        <translation>Dieser Checkpoint ist abgeschnitten: Sein Ende fehlt, wie nach einem unterbrochenen Download. Laden Sie ihn erneut herunter oder kopieren Sie ihn neu.</translation>
    </message>
    <message>
        <source>its part %1 is missing</source>
        <translation>der Teil %1 fehlt</translation>
    </message>
    <message>
        <source>its part %1 is larger than it can be</source>
        <translation>der Teil %1 ist größer als möglich</translation>
    </message>
    <message>
        <source>its part %1 fails its CRC check</source>
        <translation>der Teil %1 besteht die CRC-Prüfung nicht</translation>
    </message>
    <message>
        <source>its part %1 cannot be read whole</source>
        <translation>der Teil %1 ist nicht vollständig lesbar</translation>
    </message>
    <message>
        <source>observation &quot;%1&quot;</source>
        <translation>Beobachtung „%1“</translation>
    </message>
    <message>
        <source>it has no frame rate, and is left out. Give one (--fps on the command line) to read it.</source>
        <translation>Hat keine Bildrate und wird weggelassen. Geben Sie zum Lesen eine an (--fps in der Befehlszeile).</translation>
    </message>
    <message>
        <source>it has several videos in a row. Its times are counted from the start of the first.</source>
        <translation>Umfasst mehrere Videos nacheinander. Die Zeiten zählen ab dem Anfang des ersten.</translation>
    </message>
    <message>
        <source>event %1 lacks a time or a behaviour. Correct it in BORIS.</source>
        <translation>Ereignis %1 fehlt die Zeit oder das Verhalten. Korrigieren Sie es in BORIS.</translation>
    </message>
    <message>
        <source>this JSON is not a BORIS project. Choose a .boris file, or a table of bouts.</source>
        <translation>Diese JSON-Datei ist kein BORIS-Projekt. Wählen Sie eine .boris-Datei oder eine Episodentabelle.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should be a first frame (from 1), a last frame and a behaviour. Correct it.</source>
        <translation>„%1“ sollte aus erstem Bild (ab 1), letztem Bild und Verhalten bestehen. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>its features are not those that Pugmark measures. Train it again.</source>
        <translation>Seine Merkmale sind nicht die, die Pugmark misst. Trainieren Sie den Klassifikator erneut.</translation>
    </message>
    <message>
        <source>With one recording, parts of it are left out in turn. Expect less on other recordings.</source>
        <translation>Bei nur einer Aufnahme werden reihum Teile davon ausgelassen. Rechnen Sie bei anderen Aufnahmen mit weniger.</translation>
    </message>
    <message>
        <source>no animal is seen in it. Check the tracks.</source>
        <translation>Darin ist kein Tier zu sehen. Prüfen Sie die Spuren.</translation>
    </message>
    <message>
        <source>%1 has one animal, but the classifier learnt from several.</source>
        <translation>%1 zeigt ein Tier, aber der Klassifikator hat mit mehreren gelernt.</translation>
    </message>
    <message>
        <source>%1: the frame rate is unknown, and is taken for the classifier&apos;s, %2. Give the real one.</source>
        <translation>%1: Die Bildrate ist unbekannt; angenommen wird die des Klassifikators, %2. Geben Sie die tatsächliche an.</translation>
    </message>
    <message>
        <source>it has no embedding. Train it with CEBRA.</source>
        <translation>Der Klassifikator hat keine Einbettung. Trainieren Sie ihn mit CEBRA.</translation>
    </message>
    <message>
        <source>Testing on what was left out</source>
        <translation>Test mit den ausgelassenen Daten</translation>
    </message>
    <message>
        <source>Without %1: %2</source>
        <translation>Ohne %1: %2</translation>
    </message>
    <message>
        <source>The classifier learnt from a recording called %1, so its score there flatters.</source>
        <translation>Der Klassifikator hat aus einer Aufnahme namens %1 gelernt, daher fällt sein Wert dort zu günstig aus.</translation>
    </message>
    <message>
        <source>the weights do not fit its features and behaviours</source>
        <translation>Die Gewichte passen nicht zu seinen Merkmalen und Verhaltensweisen</translation>
    </message>
    <message>
        <source>this is not a behaviour classifier. Choose one that Pugmark has trained.</source>
        <translation>Dies ist kein Verhaltensklassifikator. Wählen Sie einen, den Pugmark trainiert hat.</translation>
    </message>
    <message>
        <source>the classifier is damaged: %1. Copy it again, or train it again.</source>
        <translation>Der Klassifikator ist beschädigt: %1. Kopieren oder trainieren Sie ihn erneut.</translation>
    </message>
    <message>
        <source>no scored behaviour was found in it. Choose a BORIS export or project, a Caltech annotation file, a table with the columns behavior, start_s and end_s (or start_frame and end_frame), or one with a frame column and a column of 0 and 1 for each behaviour.</source>
        <translation>Darin wurde kein kodiertes Verhalten gefunden. Wählen Sie einen BORIS-Export oder ein BORIS-Projekt, eine Caltech-Annotationsdatei, eine Tabelle mit den Spalten behavior, start_s und end_s (oder start_frame und end_frame) oder eine mit einer Spalte frame und je Verhalten einer Spalte aus 0 und 1.</translation>
    </message>
    <message>
        <source>it holds no scored behaviour. Check that it is the right file, and whole.</source>
        <translation>Enthält kein kodiertes Verhalten. Prüfen Sie, ob es die richtige Datei und ob sie vollständig ist.</translation>
    </message>
    <message>
        <source>this format holds one recording by one rater, and there are %1. Choose one, or write an interval table.</source>
        <translation>Dieses Format fasst eine Aufnahme eines Beobachters, es gibt aber %1. Wählen Sie eine aus oder schreiben Sie eine Intervalltabelle.</translation>
    </message>
    <message>
        <source>BORIS counts in seconds. Give the video&apos;s frame rate (--fps on the command line).</source>
        <translation>BORIS zählt in Sekunden. Geben Sie die Bildrate des Videos an (--fps in der Befehlszeile).</translation>
    </message>
    <message>
        <source>There are no scored bouts to learn from. Score some first.</source>
        <translation>Es gibt keine kodierten Episoden zum Lernen. Kodieren Sie zuerst einige.</translation>
    </message>
    <message>
        <source>A classifier learns at most %1 behaviours. Choose some.</source>
        <translation>Ein Klassifikator lernt höchstens %1 Verhaltensweisen. Treffen Sie eine Auswahl.</translation>
    </message>
    <message>
        <source>A classifier takes the general features or Sturman&apos;s.</source>
        <translation>Ein Klassifikator verwendet die allgemeinen Merkmale oder die von Sturman.</translation>
    </message>
    <message>
        <source>%1: the frame rate is unknown, and is taken for %2. Give the real one.</source>
        <translation>%1: Die Bildrate ist unbekannt; angenommen wird %2. Geben Sie die tatsächliche an.</translation>
    </message>
    <message>
        <source>%1: %2% of the scored bouts lie outside its poses. Check the frame rate, and that the files belong together.</source>
        <translation>%1: %2 % der kodierten Episoden liegen außerhalb der Posen. Prüfen Sie die Bildrate und ob die Dateien zusammengehören.</translation>
    </message>
    <message>
        <source>%1: no tracked animal (%3) is named in %2, so that is learnt for the group.</source>
        <translation>%1: In %2 ist kein verfolgtes Tier (%3) genannt, daher wird dies für die Gruppe gelernt.</translation>
    </message>
    <message>
        <source>%1: no tracked animal (%3) is named in %2, so that is left out.</source>
        <translation>%1: In %2 ist kein verfolgtes Tier (%3) genannt, daher wird dies weggelassen.</translation>
    </message>
    <message>
        <source>no animal is seen in the frames that were scored. Check that the poses and the scores belong together.</source>
        <translation>In den kodierten Bildern ist kein Tier zu sehen. Prüfen Sie, ob Posen und Kodierungen zusammengehören.</translation>
    </message>
    <message>
        <source>its scores do not say which of the tracked animals (%1) they are about. Give the subjects those names.</source>
        <translation>Die Kodierungen geben nicht an, welches der verfolgten Tiere (%1) sie betreffen. Geben Sie den Subjekten diese Namen.</translation>
    </message>
    <message>
        <source>Measuring features</source>
        <translation>Merkmale werden gemessen</translation>
    </message>
    <message>
        <source>%1 frames have several behaviours, and count for the rarer one. For behaviours that happen together, train a classifier each.</source>
        <translation>%1 Bilder haben mehrere Verhaltensweisen und zählen für die seltenere. Trainieren Sie für gleichzeitige Verhaltensweisen je einen Klassifikator.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under &quot;%2&quot; is neither 0 nor 1. A table with a row for each frame has a column of 0 and 1 for each behaviour, or names in a column called behavior.</source>
        <translation>„%1“ unter „%2“ ist weder 0 noch 1. Eine Tabelle mit einer Zeile je Bild hat je Verhalten eine Spalte aus 0 und 1 oder Namen in einer Spalte behavior.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no frame number. Correct it.</source>
        <translation>„%1“ ist keine Bildnummer. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>frame %1 is repeated or out of order. Sort the rows, with one for each frame.</source>
        <translation>Bild %1 ist doppelt oder außer der Reihe. Sortieren Sie die Zeilen, mit je einer pro Bild.</translation>
    </message>
    <message>
        <source>it has more cells than there are titles. Put text or numbers that hold the separator in quotation marks.</source>
        <translation>Es gibt mehr Zellen als Überschriften. Setzen Sie Text oder Zahlen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>it is taken for a row of totals, and is left out.</source>
        <translation>Gilt als Summenzeile und wird weggelassen.</translation>
    </message>
    <message>
        <source>it names no behaviour, and is left out.</source>
        <translation>Nennt kein Verhalten und wird weggelassen.</translation>
    </message>
    <message>
        <source>%1: its times are whole numbers with no unit, and are taken for seconds. If they are frames, call the columns start_frame and end_frame.</source>
        <translation>%1: Die Zeiten sind ganze Zahlen ohne Einheit und gelten als Sekunden. Sind es Bilder, nennen Sie die Spalten start_frame und end_frame.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under &quot;%2&quot; has another decimal mark than the numbers before it. Use one throughout.</source>
        <translation>„%1“ unter „%2“ hat ein anderes Dezimalzeichen als die Zahlen davor. Verwenden Sie durchgehend dasselbe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under &quot;%2&quot; is not a number. Correct it.</source>
        <translation>„%1“ unter „%2“ ist keine Zahl. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>there is nothing under &quot;%1&quot;. Fill it in, or remove the row.</source>
        <translation>Unter „%1“ steht nichts. Füllen Sie die Zelle aus oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; goes on in another video. Its times are counted from the start of the first.</source>
        <translation>„%1“ geht in einem anderen Video weiter. Die Zeiten zählen ab dem Anfang des ersten.</translation>
    </message>
    <message>
        <source>the bout ends at %1, before it starts at %2. Correct it.</source>
        <translation>Die Episode endet bei %1, vor ihrem Beginn bei %2. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be thousands or a fraction. Write frames with digits only.</source>
        <translation>„%1“ könnte ein Tausender- oder ein Dezimalzeichen enthalten. Schreiben Sie Bildnummern nur mit Ziffern.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of START, STOP and POINT. Correct it.</source>
        <translation>„%1“ ist weder START noch STOP noch POINT. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>two columns are called &quot;%1&quot;. Rename or remove one.</source>
        <translation>Zwei Spalten heißen „%1“. Benennen Sie eine um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>line %1: this is not a valid JSON object. Check that it is the right file, and the commas, brackets and quotation marks there.</source>
        <translation>Zeile %1: Dies ist kein gültiges JSON-Objekt. Prüfen Sie, ob es die richtige Datei ist, sowie die Kommas, Klammern und Anführungszeichen dort.</translation>
    </message>
    <message>
        <source>its &quot;version&quot; is missing or wrong. Set it to %1.</source>
        <translation>&quot;version&quot; fehlt oder ist falsch. Setzen Sie den Wert auf %1.</translation>
    </message>
    <message>
        <source>it has format version %1, from a newer Pugmark. Update Pugmark.</source>
        <translation>Die Datei hat Formatversion %1 aus einem neueren Pugmark. Aktualisieren Sie Pugmark.</translation>
    </message>
    <message>
        <source>There is too little to learn from: it takes frames with a behaviour and frames without it. Score more, in more than one place.</source>
        <translation>Es gibt zu wenig zum Lernen: Nötig sind Bilder mit und ohne ein Verhalten. Kodieren Sie mehr, an mehreren Stellen.</translation>
    </message>
    <message>
        <source>Learning the embedding</source>
        <translation>Einbettung wird gelernt</translation>
    </message>
    <message>
        <source>Training the classifier</source>
        <translation>Klassifikator wird trainiert</translation>
    </message>
    <message>
        <source>The embedding needs a step, a batch of 2 and a learning rate above 0, at least.</source>
        <translation>Die Einbettung braucht mindestens einen Schritt, eine Batchgröße von 2 und eine Lernrate über 0.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>The number of components</source>
        <translation>Die Zahl der Komponenten</translation>
    </message>
    <message>
        <source>The perplexity</source>
        <translation>Die Perplexität</translation>
    </message>
    <message>
        <source>The bandwidth</source>
        <translation>Die Bandbreite</translation>
    </message>
    <message>
        <source>The number of frames on the map</source>
        <translation>Die Zahl der Bilder auf der Karte</translation>
    </message>
    <message>
        <source>The number of examples</source>
        <translation>Die Zahl der Beispiele</translation>
    </message>
    <message>
        <source>The recordings have different keypoints. Map those of one skeleton together.</source>
        <translation>Die Aufnahmen haben verschiedene Körperpunkte. Kartieren Sie nur solche mit demselben Skelett zusammen.</translation>
    </message>
    <message>
        <source>Placing the frames</source>
        <translation>Bilder werden eingeordnet</translation>
    </message>
    <message>
        <source>A posture map needs at least %1 frames in which the animal is seen, and there are %2.</source>
        <translation>Eine Haltungskarte braucht mindestens %1 Bilder, in denen das Tier zu sehen ist; es gibt %2.</translation>
    </message>
    <message>
        <source>The posture never changes, so there is nothing to map.</source>
        <translation>Die Haltung ändert sich nie, daher gibt es nichts zu kartieren.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one of %2.</source>
        <translation>„%1“ muss einer der Werte %2 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no setting of this kind of rule, or has the wrong type of value. Correct or remove it.</source>
        <translation>„%1“ ist keine Einstellung dieser Regelart oder hat den falschen Werttyp. Korrigieren oder entfernen Sie den Eintrag.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is needed, as its default is in body lengths. Add it.</source>
        <translation>„%1“ ist nötig, da der Standardwert in Körperlängen gilt. Ergänzen Sie den Eintrag.</translation>
    </message>
    <message>
        <source>The body moves faster than the speed.</source>
        <translation>Der Körper bewegt sich schneller als angegeben.</translation>
    </message>
    <message>
        <source>The body stays slower than the speed; the head may move.</source>
        <translation>Der Körper bleibt langsamer als angegeben; der Kopf darf sich bewegen.</translation>
    </message>
    <message>
        <source>Most points of head and trunk stay slower than the speed.</source>
        <translation>Die meisten Punkte an Kopf und Rumpf bleiben langsamer als angegeben.</translation>
    </message>
    <message>
        <source>The body turns faster than the rate.</source>
        <translation>Der Körper dreht sich schneller als angegeben.</translation>
    </message>
    <message>
        <source>The body is in the zone.</source>
        <translation>Der Körper ist in der Zone.</translation>
    </message>
    <message>
        <source>The nose is near the zone, and the head points at it.</source>
        <translation>Die Nase ist nahe der Zone, und der Kopf zeigt darauf.</translation>
    </message>
    <message>
        <source>It moves towards the other animal, and the gap closes.</source>
        <translation>Das Tier bewegt sich auf das andere zu, und der Abstand schrumpft.</translation>
    </message>
    <message>
        <source>It moves away from the other animal, and the gap opens.</source>
        <translation>Das Tier bewegt sich vom anderen weg, und der Abstand wächst.</translation>
    </message>
    <message>
        <source>Its nose is at the other animal&apos;s nose.</source>
        <translation>Seine Nase ist an der Nase des anderen Tieres.</translation>
    </message>
    <message>
        <source>Its nose is at the other animal&apos;s trunk.</source>
        <translation>Seine Nase ist am Rumpf des anderen Tieres.</translation>
    </message>
    <message>
        <source>Its nose is at the other animal&apos;s tail base.</source>
        <translation>Seine Nase ist am Schwanzansatz des anderen Tieres.</translation>
    </message>
    <message>
        <source>It moves close behind the other animal, the same way.</source>
        <translation>Das Tier bewegt sich dicht hinter dem anderen in dieselbe Richtung.</translation>
    </message>
    <message>
        <source>body lengths</source>
        <translation>Körperlängen</translation>
    </message>
    <message>
        <source>scale units</source>
        <translation>Maßstabseinheiten</translation>
    </message>
    <message>
        <source>Slower than</source>
        <translation>Langsamer als</translation>
    </message>
    <message>
        <source>Faster than</source>
        <translation>Schneller als</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Näher als</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>Angle at most</source>
        <translation>Max. Winkel</translation>
    </message>
    <message>
        <source>Shortest bout</source>
        <translation>Kürzeste Episode</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Bridge breaks</source>
        <translation>Pausen füllen</translation>
    </message>
    <message>
        <source>There are more than %1 rules. Remove some.</source>
        <translation>Es gibt mehr als %1 Regeln. Entfernen Sie einige.</translation>
    </message>
    <message>
        <source>A rule has no name. Name it after its behaviour.</source>
        <translation>Eine Regel hat keinen Namen. Benennen Sie sie nach ihrem Verhalten.</translation>
    </message>
    <message>
        <source>In the rule &quot;%1&quot;, %2 must be from 0 to %3.</source>
        <translation>In der Regel „%1“ muss %2 zwischen 0 und %3 liegen.</translation>
    </message>
    <message>
        <source>it has no list of &quot;rules&quot;. Check that it is the right file.</source>
        <translation>Die Liste &quot;rules&quot; fehlt. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>rule %1: %2</source>
        <translation>Regel %1: %2</translation>
    </message>
    <message>
        <source>no keypoint is known as &quot;%1&quot;. Say which it is among the body parts.</source>
        <translation>Kein Körperpunkt ist als „%1“ bekannt. Legen Sie ihn bei den Körperteilen fest.</translation>
    </message>
    <message>
        <source>it needs a scale. Set one, or use body lengths.</source>
        <translation>Ein Maßstab ist nötig. Legen Sie einen fest oder verwenden Sie Körperlängen.</translation>
    </message>
    <message>
        <source>one keypoint gives no body length. Use pixels, or set a scale.</source>
        <translation>Ein einzelner Körperpunkt ergibt keine Körperlänge. Verwenden Sie Pixel oder legen Sie einen Maßstab fest.</translation>
    </message>
    <message>
        <source>there is no zone called &quot;%1&quot;. Draw it.</source>
        <translation>Es gibt keine Zone namens „%1“. Zeichnen Sie sie.</translation>
    </message>
    <message>
        <source>the keypoints&apos; names do not tell which way the animal faces. Say which are its nose and tail base among the body parts.</source>
        <translation>Die Namen der Körperpunkte verraten nicht, wohin das Tier blickt. Legen Sie Nase und Schwanzansatz bei den Körperteilen fest.</translation>
    </message>
    <message>
        <source>%1: the frame rate is unknown, so the rules reckon with %2 frames a second. Give the real one.</source>
        <translation>%1: Die Bildrate ist unbekannt, daher rechnen die Regeln mit %2 Bildern pro Sekunde. Geben Sie die tatsächliche an.</translation>
    </message>
    <message>
        <source>Applying the rules</source>
        <translation>Regeln werden angewendet</translation>
    </message>
    <message>
        <source>%1: the rule &quot;%2&quot; is left out: %3</source>
        <translation>%1: Die Regel „%2“ wird weggelassen: %3</translation>
    </message>
    <message>
        <source>%1: further warnings about this file are not shown.</source>
        <translation>%1: Weitere Warnungen zu dieser Datei werden nicht angezeigt.</translation>
    </message>
    <message>
        <source>it was scored at %1 frames a second, but is read at %2. Check the frame rate.</source>
        <translation>Kodiert wurde mit %1 Bildern pro Sekunde, gelesen wird mit %2. Prüfen Sie die Bildrate.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are read as two behaviours. If they are one, spell them alike.</source>
        <translation>„%1“ und „%2“ werden als zwei Verhaltensweisen gelesen. Ist es dieselbe, schreiben Sie sie gleich.</translation>
    </message>
    <message>
        <source>one recording has more than %1 kinds of behaviour. Check that the columns have the right titles.</source>
        <translation>Eine Aufnahme hat mehr als %1 Verhaltensweisen. Prüfen Sie die Überschriften der Spalten.</translation>
    </message>
    <message>
        <source>%1 is no frame number. Frames are whole numbers from 0 to %2, without a mark between the thousands.</source>
        <translation>%1 ist keine Bildnummer. Bildnummern sind ganze Zahlen von 0 bis %2, ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>the times are in seconds, and the file gives no frame rate. Give the video&apos;s frame rate (--fps on the command line).</source>
        <translation>Die Zeiten sind in Sekunden angegeben, und die Datei nennt keine Bildrate. Geben Sie die Bildrate des Videos an (--fps in der Befehlszeile).</translation>
    </message>
    <message>
        <source>%1 s is not a time in a video. Times count from its start.</source>
        <translation>%1 s ist keine Zeit in einem Video. Zeiten zählen ab dessen Anfang.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stops without having started, and is left out.</source>
        <translation>„%1“ endet, ohne begonnen zu haben, und wird weggelassen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stops before it starts. Sort the rows by time.</source>
        <translation>„%1“ endet vor dem Beginn. Sortieren Sie die Zeilen nach der Zeit.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; starts at %2 s and never stops, so that bout is left out.</source>
        <translation>„%1“ beginnt bei %2 s und endet nie, daher wird diese Episode weggelassen.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Social behaviour</source>
        <translation>Sozialverhalten</translation>
    </message>
    <message>
        <source>%1: the zone &quot;%2&quot; is left out, as there is no point &quot;%3&quot;. Set its &quot;point&quot; to one of %4.</source>
        <translation>%1: Die Zone „%2“ wird weggelassen, da es keinen Punkt „%3“ gibt. Setzen Sie &quot;point&quot; auf einen von %4.</translation>
    </message>
    <message>
        <source>%1: wagging is unknown, as it is judged over %2 s and the recording is shorter.</source>
        <translation>%1: Das Wedeln ist unbekannt, da es über %2 s beurteilt wird und die Aufnahme kürzer ist.</translation>
    </message>
    <message>
        <source>%1: social behaviour is left out, as there are more than %2 animals.</source>
        <translation>%1: Das Sozialverhalten wird weggelassen, da es mehr als %2 Tiere sind.</translation>
    </message>
    <message>
        <source>%1: social behaviour is left out, as the names of the points do not tell head and trunk. Name nose and tail_base under &quot;roles&quot;.</source>
        <translation>%1: Das Sozialverhalten wird weggelassen, da die Punktnamen Kopf und Rumpf nicht erkennen lassen. Nennen Sie nose und tail_base unter &quot;roles&quot;.</translation>
    </message>
    <message>
        <source>no animal is seen in 3D. Check the calibration and the poses.</source>
        <translation>In 3D ist kein Tier zu sehen. Prüfen Sie Kalibrierung und Posen.</translation>
    </message>
    <message>
        <source>%1: no points tell left from right, so z is taken to be up. If it is not, set &quot;up&quot;.</source>
        <translation>%1: Keine Punkte unterscheiden links von rechts, daher gilt z als oben. Trifft das nicht zu, setzen Sie &quot;up&quot;.</translation>
    </message>
    <message>
        <source>%1 has other animals, points or frames than %2, so it is not used. Fit the body again.</source>
        <translation>%1 hat andere Tiere, Punkte oder Bilder als %2 und wird daher nicht verwendet. Passen Sie den Körper erneut an.</translation>
    </message>
    <message>
        <source>the names of its points do not tell the ends of the trunk, which postures need. Name nose and tail_base under &quot;roles&quot;.</source>
        <translation>Die Punktnamen lassen die Enden des Rumpfs nicht erkennen, die für Haltungen nötig sind. Nennen Sie nose und tail_base unter &quot;roles&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no setting here, or has the wrong type of value. Correct or remove it.</source>
        <translation>„%1“ ist hier keine Einstellung oder hat den falschen Werttyp. Korrigieren oder entfernen Sie den Eintrag.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be three numbers, as in [0, 0, 1].</source>
        <translation>„%1“ muss aus drei Zahlen bestehen, etwa [0, 0, 1].</translation>
    </message>
    <message>
        <source>Body length</source>
        <translation>Körperlänge</translation>
    </message>
    <message>
        <source>Contact within</source>
        <translation>Kontakt bis</translation>
    </message>
    <message>
        <source>Apart beyond</source>
        <translation>Getrennt ab</translation>
    </message>
    <message>
        <source>Approach window</source>
        <translation>Annäherungsfenster</translation>
    </message>
    <message>
        <source>Mounting pitch</source>
        <translation>Aufreiten: Neigung</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>Mounting overlap</source>
        <translation>Aufreiten: Überlappung</translation>
    </message>
    <message>
        <source>Trunk radius</source>
        <translation>Rumpfradius</translation>
    </message>
    <message>
        <source>Wagging power</source>
        <translation>Wedelleistung</translation>
    </message>
    <message>
        <source>rad²/Hz</source>
        <translation>rad²/Hz</translation>
    </message>
    <message>
        <source>Slowest wag</source>
        <translation>Min. Wedelfrequenz</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Wagging window</source>
        <translation>Wedelfenster</translation>
    </message>
    <message>
        <source>Spectrum segment</source>
        <translation>Spektrumsegment</translation>
    </message>
    <message>
        <source>Posture bandwidth</source>
        <translation>Haltungsbandbreite</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be from %2 to %3.</source>
        <translation>„%1“ muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>&quot;apart&quot; must be at least as far as &quot;contact&quot;.</source>
        <translation>&quot;apart&quot; muss mindestens so groß sein wie &quot;contact&quot;.</translation>
    </message>
    <message>
        <source>&quot;up&quot; must be a direction, as in [0, 0, 1].</source>
        <translation>&quot;up&quot; muss eine Richtung sein, etwa [0, 0, 1].</translation>
    </message>
    <message>
        <source>There are more than %1 zones or posture names. Remove some.</source>
        <translation>Es gibt mehr als %1 Zonen oder Haltungsnamen. Entfernen Sie einige.</translation>
    </message>
    <message>
        <source>A zone has no name. Name it after its behaviour.</source>
        <translation>Eine Zone hat keinen Namen. Benennen Sie sie nach ihrem Verhalten.</translation>
    </message>
    <message>
        <source>The radius or size of the zone &quot;%1&quot; must be above 0.</source>
        <translation>Radius oder Größe der Zone „%1“ muss über 0 liegen.</translation>
    </message>
    <message>
        <source>Each of &quot;posture_names&quot; needs a &quot;name&quot; and a &quot;frame&quot;.</source>
        <translation>Jeder Eintrag in &quot;posture_names&quot; braucht &quot;name&quot; und &quot;frame&quot;.</translation>
    </message>
    <message>
        <source>it holds no settings for behaviour in 3D. Check that it is the right file.</source>
        <translation>Enthält keine Einstellungen für Verhalten in 3D. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>Tail angle</source>
        <translation>Schwanzwinkel</translation>
    </message>
    <message>
        <source>Sturman&apos;s features need a keypoint called %1 (or %2). Use the general features, which suit any skeleton.</source>
        <translation>Sturmans Merkmale brauchen einen Körperpunkt namens %1 (oder %2). Verwenden Sie die allgemeinen Merkmale, die zu jedem Skelett passen.</translation>
    </message>
    <message>
        <source>Laying out the map</source>
        <translation>Karte wird erstellt</translation>
    </message>
    <message>
        <source>%1 does not fit the features</source>
        <translation>%1 passt nicht zu den Merkmalen</translation>
    </message>
    <message>
        <source>Classifying frames</source>
        <translation>Bilder werden klassifiziert</translation>
    </message>
    <message>
        <source>a table of errors replaces only another such table. Choose another name.</source>
        <translation>Eine Fehlertabelle ersetzt nur eine andere solche Tabelle. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Of the direction from the neck, or from between the ears, to the nose.</source>
        <translation>Für die Richtung vom Nacken oder von der Mitte der Ohren zur Nase.</translation>
    </message>
    <message>
        <source>Of the direction from the tail base to the neck, or to between the ears.</source>
        <translation>Für die Richtung vom Schwanzansatz zum Nacken oder zur Mitte der Ohren.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>The model learnt from training pictures. Validation pictures chose its best state. It never saw test pictures.</source>
        <translation>Aus den Trainingsbildern hat das Modell gelernt. Mit den Validierungsbildern wurde sein bester Stand gewählt. Die Testbilder hat es nie gesehen.</translation>
    </message>
    <message>
        <source>Mean error, px</source>
        <translation>Mittlerer Fehler, px</translation>
    </message>
    <message>
        <source>From label to prediction, whatever the confidence.</source>
        <translation>Von der Markierung zur Vorhersage, unabhängig von der Konfidenz.</translation>
    </message>
    <message>
        <source>Median error, px</source>
        <translation>Medianfehler, px</translation>
    </message>
    <message>
        <source>Half of the errors are smaller.</source>
        <translation>Die Hälfte der Fehler ist kleiner.</translation>
    </message>
    <message>
        <source>RMSE, px</source>
        <translation>RMSE, px</translation>
    </message>
    <message>
        <source>The root of the mean squared error. Large errors weigh more.</source>
        <translation>Die Wurzel des mittleren quadratischen Fehlers. Große Fehler wiegen schwerer.</translation>
    </message>
    <message>
        <source>Normalised error</source>
        <translation>Normierter Fehler</translation>
    </message>
    <message>
        <source>The error divided by the distance from nose to tail base, or from the side, from nose to eye.</source>
        <translation>Der Fehler geteilt durch den Abstand von der Nase zum Schwanzansatz, in Seitenansicht von der Nase zum Auge.</translation>
    </message>
    <message>
        <source>OKS mAP</source>
        <translation>OKS mAP</translation>
    </message>
    <message>
        <source>COCO&apos;s score for whole poses, from 0 to 1. Higher is better.</source>
        <translation>Das COCO-Maß für ganze Posen, von 0 bis 1. Höher ist besser.</translation>
    </message>
    <message>
        <source>OKS mAR</source>
        <translation>OKS mAR</translation>
    </message>
    <message>
        <source>COCO&apos;s share of the animals that were found with a good pose.</source>
        <translation>Der Anteil der Tiere, die nach COCO mit guter Pose gefunden wurden.</translation>
    </message>
    <message>
        <source>PCK</source>
        <translation>PCK</translation>
    </message>
    <message>
        <source>Points within a tenth of the diagonal of their animal&apos;s labels.</source>
        <translation>Punkte, die höchstens ein Zehntel der Diagonale der Markierungen ihres Tieres abweichen.</translation>
    </message>
    <message>
        <source>Within 8% of body length</source>
        <translation>Bis 8 % der Körperlänge</translation>
    </message>
    <message>
        <source>Body length is the longest from nose to tail base in each video.</source>
        <translation>Die Körperlänge ist der größte Abstand von Nase zu Schwanzansatz im jeweiligen Video.</translation>
    </message>
    <message>
        <source>Head angle error, degrees</source>
        <translation>Kopfwinkelfehler, Grad</translation>
    </message>
    <message>
        <source>Head within 10 degrees</source>
        <translation>Kopf auf 10 Grad genau</translation>
    </message>
    <message>
        <source>Body angle error, degrees</source>
        <translation>Körperwinkelfehler, Grad</translation>
    </message>
    <message>
        <source>Body within 10 degrees</source>
        <translation>Körper auf 10 Grad genau</translation>
    </message>
    <message>
        <source>Missed animals</source>
        <translation>Übersehene Tiere</translation>
    </message>
    <message>
        <source>Labelled, but not found. They have no error, and count as wrong in the shares.</source>
        <translation>Markiert, aber nicht gefunden. Sie haben keinen Fehlerwert und zählen bei den Anteilen als falsch.</translation>
    </message>
    <message>
        <source>Extra animals</source>
        <translation>Überzählige Tiere</translation>
    </message>
    <message>
        <source>Found, but not labelled.</source>
        <translation>Gefunden, aber nicht markiert.</translation>
    </message>
    <message>
        <source>Training pictures (%1)</source>
        <translation>Trainingsbilder (%1)</translation>
    </message>
    <message>
        <source>Validation pictures (%1)</source>
        <translation>Validierungsbilder (%1)</translation>
    </message>
    <message>
        <source>Test pictures (%1)</source>
        <translation>Testbilder (%1)</translation>
    </message>
    <message>
        <source>Labelled pictures (%1)</source>
        <translation>Markierte Bilder (%1)</translation>
    </message>
    <message>
        <source>no point to compare</source>
        <translation>kein Punkt zum Vergleichen</translation>
    </message>
    <message>
        <source>%1 px, most at %2</source>
        <translation>%1 px, am meisten bei %2</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validierung</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>%1: model</source>
        <translation>%1: Modell</translation>
    </message>
    <message>
        <source>%1: baseline</source>
        <translation>%1: Vergleich</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Mean px</source>
        <translation>Mittel px</translation>
    </message>
    <message>
        <source>Median px</source>
        <translation>Median px</translation>
    </message>
    <message>
        <source>RMSE px</source>
        <translation>RMSE px</translation>
    </message>
    <message>
        <source>Normalised</source>
        <translation>Normiert</translation>
    </message>
    <message>
        <source>Within 8%</source>
        <translation>Bis 8 %</translation>
    </message>
    <message>
        <source>Baseline: mean px</source>
        <translation>Vergleich: Mittel px</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Median drift px</source>
        <translation>Mediandrift px</translation>
    </message>
    <message>
        <source>Dropped before</source>
        <translation>Ausfälle vorher</translation>
    </message>
    <message>
        <source>Dropped after</source>
        <translation>Ausfälle nachher</translation>
    </message>
    <message>
        <source>Confidence before</source>
        <translation>Konfidenz vorher</translation>
    </message>
    <message>
        <source>Confidence after</source>
        <translation>Konfidenz nachher</translation>
    </message>
    <message>
        <source>%1: mean error %2 px, against the baseline&apos;s %3 px.</source>
        <translation>%1: mittlerer Fehler %2 px, gegenüber %3 px beim Vergleichsmodell.</translation>
    </message>
    <message>
        <source>%1: mean error %2 px.</source>
        <translation>%1: mittlerer Fehler %2 px.</translation>
    </message>
    <message>
        <source>That leaves out the animals it missed: %1 of %2.</source>
        <translation>Übersehene Tiere sind darin nicht enthalten: %1 von %2.</translation>
    </message>
    <message>
        <source>The model learnt from these very pictures, so label a few more for a fair test.</source>
        <translation>Das Modell hat aus genau diesen Bildern gelernt; markieren Sie für einen fairen Test einige weitere.</translation>
    </message>
    <message>
        <source>So few pictures are only a rough guide.</source>
        <translation>So wenige Bilder geben nur einen groben Anhalt.</translation>
    </message>
    <message>
        <source>No animal found</source>
        <translation>Kein Tier gefunden</translation>
    </message>
    <message>
        <source>Misses more animals</source>
        <translation>Übersieht mehr Tiere</translation>
    </message>
    <message>
        <source>Finds more animals</source>
        <translation>Findet mehr Tiere</translation>
    </message>
    <message>
        <source>Error %1 px</source>
        <translation>Fehler %1 px</translation>
    </message>
    <message>
        <source>The same error</source>
        <translation>Gleicher Fehler</translation>
    </message>
    <message>
        <source>Error %1% lower</source>
        <translation>Fehler %1 % kleiner</translation>
    </message>
    <message>
        <source>Error %1% higher</source>
        <translation>Fehler %1 % größer</translation>
    </message>
    <message>
        <source>No cut-off is suggested: there are no confidences to go by.</source>
        <translation>Kein Schwellenvorschlag: Es liegen keine Konfidenzen vor.</translation>
    </message>
    <message>
        <source>No cut-off is suggested, as there is little to cut off.</source>
        <translation>Kein Schwellenvorschlag, da es kaum etwas auszusortieren gibt.</translation>
    </message>
    <message>
        <source>No cut-off is suggested, as confidence does not tell right from wrong here.</source>
        <translation>Kein Schwellenvorschlag, da die Konfidenz hier richtig und falsch nicht trennt.</translation>
    </message>
    <message>
        <source>Wrong points: %1 of %2.</source>
        <translation>Falsche Punkte: %1 von %2.</translation>
    </message>
    <message>
        <source>Suggested cut-off: %1. It keeps %2 of the right points and %3 of the wrong ones, with a mean error of %4 px.</source>
        <translation>Vorgeschlagene Schwelle: %1. Sie behält %2 der richtigen und %3 der falschen Punkte, bei einem mittleren Fehler von %4 px.</translation>
    </message>
    <message>
        <source>Nothing to check for forgetting: the two share no keypoint that went without labels.</source>
        <translation>Keine Prüfung auf Vergessen möglich: Die beiden haben keinen unmarkierten Körperpunkt gemeinsam.</translation>
    </message>
    <message>
        <source>Keypoints without labels (%1) moved by a median of %2 px. Dropped points: %3 before and %4 after, of %5.</source>
        <translation>Unmarkierte Körperpunkte (%1) haben sich im Median um %2 px verschoben. Ausgefallene Punkte: vorher %3, nachher %4, von %5.</translation>
    </message>
    <message>
        <source>missed animals: %1</source>
        <translation>übersehene Tiere: %1</translation>
    </message>
    <message>
        <source>animals that only one sees: %1</source>
        <translation>nur von einem gesehene Tiere: %1</translation>
    </message>
    <message>
        <source>%1 and %2 look swapped</source>
        <translation>%1 und %2 wirken vertauscht</translation>
    </message>
    <message>
        <source>%1 is out of place on the body</source>
        <translation>%1 liegt am Körper an untypischer Stelle</translation>
    </message>
    <message>
        <source>%1 is far from a confident prediction</source>
        <translation>%1 liegt weit neben einer sicheren Vorhersage</translation>
    </message>
    <message>
        <source>it is not clear which labels these poses belong to. Name their video or folder with --video. The labels are on: %1</source>
        <translation>Es ist unklar, zu welchen Markierungen diese Posen gehören. Nennen Sie ihr Video oder ihren Ordner mit --video. Die Markierungen gehören zu: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name %2 different labels. Choose among %3.</source>
        <translation>„%1“ nennt nicht %2 verschiedene Markierungen. Zur Wahl stehen: %3.</translation>
    </message>
    <message>
        <source>this is not a COCO keypoints file: it has no list &quot;%1&quot;. Choose one that has images, annotations and categories.</source>
        <translation>Dies ist keine COCO-Keypoints-Datei: Die Liste „%1“ fehlt. Wählen Sie eine mit images, annotations und categories.</translation>
    </message>
    <message>
        <source>keypoint %1 of a category (&quot;%2&quot;) needs a name of its own, among at most %3. Correct the list.</source>
        <translation>Körperpunkt %1 einer Kategorie („%2“) braucht einen eigenen Namen; erlaubt sind höchstens %3. Korrigieren Sie die Liste.</translation>
    </message>
    <message>
        <source>none of its categories names keypoints. Export the labels as COCO keypoints.</source>
        <translation>Keine der Kategorien nennt Körperpunkte. Exportieren Sie die Markierungen als COCO-Keypoints.</translation>
    </message>
    <message>
        <source>%1: links of a skeleton that are not two keypoint numbers are left out (%2 of them).</source>
        <translation>%1: Skelettverbindungen, die nicht aus zwei Punktnummern bestehen, werden weggelassen (Anzahl: %2).</translation>
    </message>
    <message>
        <source>each of its individuals needs a name of its own. Correct the list.</source>
        <translation>Jedes Individuum braucht einen eigenen Namen. Korrigieren Sie die Liste.</translation>
    </message>
    <message>
        <source>image %1 of the list needs a file_name and an id of its own. Give it both.</source>
        <translation>Bild %1 der Liste braucht file_name und eine eigene id. Ergänzen Sie beides.</translation>
    </message>
    <message>
        <source>annotation %1 of the list</source>
        <translation>Annotation %1 der Liste</translation>
    </message>
    <message>
        <source>its image_id or category_id is not in the file. Correct it, or delete the annotation.</source>
        <translation>Ihre image_id oder category_id kommt in der Datei nicht vor. Korrigieren Sie das oder löschen Sie die Annotation.</translation>
    </message>
    <message>
        <source>its keypoints should be %1 numbers without quotation marks: x, y and a flag for each point. Correct them.</source>
        <translation>keypoints sollte aus %1 Zahlen ohne Anführungszeichen bestehen: x, y und ein Flag je Punkt. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>its track_id should number one of the file&apos;s individuals, from 0, once in an image. Correct it, or delete &quot;pugmark&quot; from &quot;info&quot;.</source>
        <translation>track_id sollte die Nummer eines Individuums der Datei sein, ab 0 und einmal je Bild. Korrigieren Sie das oder löschen Sie &quot;pugmark&quot; aus &quot;info&quot;.</translation>
    </message>
    <message>
        <source>line %1 opens a quotation mark that is never closed. Close or remove it.</source>
        <translation>Zeile %1 öffnet ein Anführungszeichen, das nie geschlossen wird. Schließen oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>this header row is named &quot;%1&quot;. Name it individuals or bodyparts.</source>
        <translation>Diese Kopfzeile heißt „%1“. Nennen Sie sie individuals oder bodyparts.</translation>
    </message>
    <message>
        <source>this is not a DeepLabCut table: its first column does not start with scorer, bodyparts and coords. Choose a file that has these header rows.</source>
        <translation>Dies ist keine DeepLabCut-Tabelle: Die erste Spalte beginnt nicht mit scorer, bodyparts und coords. Wählen Sie eine Datei mit diesen Kopfzeilen.</translation>
    </message>
    <message>
        <source>it is over the limit of %1 columns. Split the table.</source>
        <translation>Die Grenze von %1 Spalten ist überschritten. Teilen Sie die Tabelle.</translation>
    </message>
    <message>
        <source>the header row coords, with x and y for each body part, should be here. Put it back.</source>
        <translation>Hier sollte die Kopfzeile coords mit x und y für jeden Körperteil stehen. Fügen Sie sie wieder ein.</translation>
    </message>
    <message>
        <source>the row ends early, so its last points count as missing.</source>
        <translation>Die Zeile endet zu früh, daher gelten ihre letzten Punkte als fehlend.</translation>
    </message>
    <message>
        <source>it has %1 cells where the header has %2. Complete or delete the row; if the file was cut short, copy it again.</source>
        <translation>Die Zeile hat %1 Zellen, die Kopfzeile aber %2. Vervollständigen oder löschen Sie die Zeile; ist die Datei abgeschnitten, kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>cell %1 should hold a frame number or an image&apos;s name. Fill it in, or delete the row.</source>
        <translation>Zelle %1 sollte eine Bildnummer oder einen Bildnamen enthalten. Füllen Sie sie aus oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 (%3) is ambiguous, since earlier numbers have another decimal mark. Use one decimal mark throughout, and no thousands separators.</source>
        <translation>„%1“ in Spalte %2 (%3) ist mehrdeutig, da frühere Zahlen ein anderes Dezimalzeichen haben. Verwenden Sie durchgehend dasselbe und keine Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 (%3) is not a number. Correct it, or empty the cell if the point is missing.</source>
        <translation>„%1“ in Spalte %2 (%3) ist keine Zahl. Korrigieren Sie das oder leeren Sie die Zelle, wenn der Punkt fehlt.</translation>
    </message>
    <message>
        <source>this HDF5 file holds no DeepLabCut table. Choose 2D poses from DeepLabCut, SLEAP or Pugmark, or export the poses in DeepLabCut&apos;s layout.</source>
        <translation>Diese HDF5-Datei enthält keine DeepLabCut-Tabelle. Wählen Sie 2D-Posen aus DeepLabCut, SLEAP oder Pugmark oder exportieren Sie die Posen im DeepLabCut-Format.</translation>
    </message>
    <message>
        <source>it holds several tables (%1). Save the one with the poses in a file of its own.</source>
        <translation>Enthält mehrere Tabellen (%1). Speichern Sie die mit den Posen in einer eigenen Datei.</translation>
    </message>
    <message>
        <source>it has neither a frame number nor an image&apos;s name. Give it one.</source>
        <translation>Es gibt weder Bildnummer noch Bildnamen. Ergänzen Sie eines davon.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>this HDF5 file is damaged, cut short, or compressed in a way other than zlib. Copy it again from its source, or use the CSV file of the same table.</source>
        <translation>Diese HDF5-Datei ist beschädigt, abgeschnitten oder anders als mit zlib komprimiert. Kopieren Sie sie erneut von der Quelle oder verwenden Sie die CSV-Datei derselben Tabelle.</translation>
    </message>
    <message>
        <source>its coordinates are stored as Python objects, which are not read. Use the CSV file of the same table.</source>
        <translation>Die Koordinaten sind als Python-Objekte gespeichert, die nicht gelesen werden. Verwenden Sie die CSV-Datei derselben Tabelle.</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; is over the limit of %2 bytes. Shorten it.</source>
        <translation>Der Name „%1“ überschreitet die Grenze von %2 Bytes. Kürzen Sie ihn.</translation>
    </message>
    <message>
        <source>the header has two columns for &quot;%1&quot;. Rename or delete one.</source>
        <translation>Der Tabellenkopf hat zwei Spalten für „%1“. Benennen Sie eine um oder löschen Sie sie.</translation>
    </message>
    <message>
        <source>the header lacks the x or the y column of &quot;%1&quot;. Put it back, and spell the name alike above each column.</source>
        <translation>Im Tabellenkopf fehlt die x- oder y-Spalte von „%1“. Fügen Sie sie wieder ein und schreiben Sie den Namen über jeder Spalte gleich.</translation>
    </message>
    <message>
        <source>this table holds 3D points. Choose the 2D table of one camera.</source>
        <translation>Diese Tabelle enthält 3D-Punkte. Wählen Sie die 2D-Tabelle einer Kamera.</translation>
    </message>
    <message>
        <source>the header&apos;s first body part has no name. Give it one.</source>
        <translation>Der erste Körperteil im Tabellenkopf hat keinen Namen. Geben Sie ihm einen.</translation>
    </message>
    <message>
        <source>this table has no x and y columns. Choose a table of poses.</source>
        <translation>Diese Tabelle hat keine x- und y-Spalten. Wählen Sie eine Posentabelle.</translation>
    </message>
    <message>
        <source>it is over the limit of %1 points a frame. Split the table.</source>
        <translation>Die Grenze von %1 Punkten je Bild ist überschritten. Teilen Sie die Tabelle.</translation>
    </message>
    <message>
        <source>%1: columns other than x, y and likelihood are left out, such as &quot;%2&quot;.</source>
        <translation>%1: Andere Spalten als x, y und likelihood werden weggelassen, etwa „%2“.</translation>
    </message>
    <message>
        <source>frame %1 comes after frame %2. Sort the rows by frame, and delete repeated ones.</source>
        <translation>Bild %1 folgt auf Bild %2. Sortieren Sie die Zeilen nach Bild und löschen Sie doppelte.</translation>
    </message>
    <message>
        <source>the jump to frame %1 is over the limit of %2 skipped points. Correct the frame number, or split the table.</source>
        <translation>Der Sprung zu Bild %1 überschreitet die Grenze von %2 übersprungenen Punkten. Korrigieren Sie die Bildnummer oder teilen Sie die Tabelle.</translation>
    </message>
    <message>
        <source>it starts with the number %1 where the first row has a name. Give every row a frame number, or every row an image&apos;s name.</source>
        <translation>Die Zeile beginnt mit der Zahl %1, die erste Zeile aber mit einem Namen. Geben Sie allen Zeilen eine Bildnummer oder allen einen Bildnamen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frame number. Correct it, or delete the row.</source>
        <translation>„%1“ ist keine Bildnummer. Korrigieren Sie das oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>the table is over the limit of %1 points. Split it.</source>
        <translation>Die Tabelle überschreitet die Grenze von %1 Punkten. Teilen Sie sie.</translation>
    </message>
    <message>
        <source>it starts with the number %1, not with an image&apos;s name. Choose a table of labels, such as CollectedData_NAME.csv.</source>
        <translation>Die Zeile beginnt mit der Zahl %1 statt mit einem Bildnamen. Wählen Sie eine Markierungstabelle, etwa CollectedData_NAME.csv.</translation>
    </message>
    <message>
        <source>%1: its labels differ from those of the .h5 file beside it. The CSV file is used.</source>
        <translation>%1: Die Markierungen weichen von denen der .h5-Datei daneben ab. Verwendet wird die CSV-Datei.</translation>
    </message>
    <message>
        <source>%1 The CSV file beside it is used.</source>
        <translation>%1 Verwendet wird die CSV-Datei daneben.</translation>
    </message>
    <message>
        <source>it has several tables of labels, %1 and %2. Choose one of them, or move the other away.</source>
        <translation>Enthält mehrere Markierungstabellen, %1 und %2. Wählen Sie eine davon oder verschieben Sie die andere.</translation>
    </message>
    <message>
        <source>%1: the body part &quot;%2&quot; is not in config.yaml. It is kept as a point of its own.</source>
        <translation>%1: Der Körperteil „%2“ steht nicht in config.yaml. Er bleibt als eigener Punkt erhalten.</translation>
    </message>
    <message>
        <source>this project has no labels: no folder under labeled-data beside it holds a CollectedData file. Label some frames, or copy that folder here.</source>
        <translation>Dieses Projekt hat keine Markierungen: Kein Ordner unter labeled-data daneben enthält eine CollectedData-Datei. Markieren Sie einige Bilder oder kopieren Sie jenen Ordner hierher.</translation>
    </message>
    <message>
        <source>this is a workbook or an archive. Save it as CSV, or unpack it.</source>
        <translation>Dies ist eine Arbeitsmappe oder ein Archiv. Speichern Sie die Datei als CSV oder entpacken Sie sie.</translation>
    </message>
    <message>
        <source>this compressed file is damaged or cut short. Copy it again from its source.</source>
        <translation>Diese komprimierte Datei ist beschädigt oder abgeschnitten. Kopieren Sie sie erneut von der Quelle.</translation>
    </message>
    <message>
        <source>there is no room to unpack it among the temporary files. Unpack it yourself.</source>
        <translation>Im temporären Ordner fehlt der Platz zum Entpacken. Entpacken Sie die Datei selbst.</translation>
    </message>
    <message>
        <source>unpacked, it is over the limit of %1 bytes. Unpack it yourself.</source>
        <translation>Entpackt überschreitet die Datei die Grenze von %1 Bytes. Entpacken Sie sie selbst.</translation>
    </message>
    <message>
        <source>cannot be written. Free some space or choose another folder.</source>
        <translation>Lässt sich nicht schreiben. Schaffen Sie Platz oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>line %1: this is not valid JSON. Check the commas, brackets and quotation marks there; if the file was cut short, copy it again.</source>
        <translation>Zeile %1: Dies ist kein gültiges JSON. Prüfen Sie dort Kommas, Klammern und Anführungszeichen; ist die Datei abgeschnitten, kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>it holds a number too large to be read. Correct it.</source>
        <translation>Enthält eine Zahl, die zum Lesen zu groß ist. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>this name is taken, and Pugmark never writes over a folder&apos;s files. Choose a new name.</source>
        <translation>Dieser Name ist vergeben, und Pugmark überschreibt nie die Dateien eines Ordners. Wählen Sie einen neuen Namen.</translation>
    </message>
    <message>
        <source>stopped, so it was not written.</source>
        <translation>Gestoppt und daher nicht geschrieben.</translation>
    </message>
    <message>
        <source>Saving pictures</source>
        <translation>Bilder werden gespeichert</translation>
    </message>
    <message>
        <source>it has neither DeepLabCut&apos;s bodyparts nor YOLO&apos;s kpt_shape. Choose a project&apos;s config.yaml or data.yaml.</source>
        <translation>Enthält weder bodyparts von DeepLabCut noch kpt_shape von YOLO. Wählen Sie die config.yaml oder data.yaml eines Projekts.</translation>
    </message>
    <message>
        <source>it holds no poses. Choose a file with labelled or predicted frames.</source>
        <translation>Enthält keine Posen. Wählen Sie eine Datei mit markierten oder vorhergesagten Bildern.</translation>
    </message>
    <message>
        <source>%1: it has poses for %2 videos. Those for %3 are used.</source>
        <translation>%1: Enthält Posen für %2 Videos. Verwendet werden die für %3.</translation>
    </message>
    <message>
        <source>this folder holds no labels. Choose one with a config.yaml, a data.yaml or a CollectedData file, or choose a file of labels.</source>
        <translation>Dieser Ordner enthält keine Markierungen. Wählen Sie einen mit config.yaml, data.yaml oder einer CollectedData-Datei oder wählen Sie eine Markierungsdatei.</translation>
    </message>
    <message>
        <source>this is not a file of labels. Choose a DeepLabCut project or table, a YOLO-pose data.yaml, a COCO keypoints file or a SLEAP .slp file.</source>
        <translation>Dies ist keine Markierungsdatei. Wählen Sie ein Projekt oder eine Tabelle von DeepLabCut, eine data.yaml von YOLO-pose, eine COCO-Keypoints-Datei oder eine .slp-Datei von SLEAP.</translation>
    </message>
    <message>
        <source>this SLEAP file is damaged, cut short, over the size limit, or in a layout that Pugmark does not know. Copy it again from its source, or save it again in SLEAP.</source>
        <translation>Diese SLEAP-Datei ist beschädigt, abgeschnitten, zu groß oder in einem Format, das Pugmark nicht kennt. Kopieren Sie sie erneut von der Quelle oder speichern Sie sie in SLEAP neu.</translation>
    </message>
    <message>
        <source>%1: it crops its videos, so its points may not line up with the whole frames.</source>
        <translation>%1: Die Videos werden darin zugeschnitten, daher passen die Punkte eventuell nicht zu den ganzen Bildern.</translation>
    </message>
    <message>
        <source>the picture of frame %1 is missing from this package, or damaged. Export the package again in SLEAP.</source>
        <translation>Bild %1 fehlt in diesem Paket oder ist beschädigt. Exportieren Sie das Paket in SLEAP erneut.</translation>
    </message>
    <message>
        <source>%1: some poses have no track of their own. They are kept as further animals, such as &quot;%2&quot;.</source>
        <translation>%1: Einige Posen haben keine eigene Spur. Sie bleiben als weitere Tiere erhalten, etwa „%2“.</translation>
    </message>
    <message>
        <source>it holds only predictions. Choose a file with labels, or open this one as poses.</source>
        <translation>Enthält nur Vorhersagen. Wählen Sie eine Datei mit Markierungen oder öffnen Sie diese als Posen.</translation>
    </message>
    <message>
        <source>node %1 of a skeleton (&quot;%2&quot;) needs a name of its own, among at most %3. Correct the skeleton in SLEAP.</source>
        <translation>Knoten %1 eines Skeletts („%2“) braucht einen eigenen Namen; erlaubt sind höchstens %3. Korrigieren Sie das Skelett in SLEAP.</translation>
    </message>
    <message>
        <source>it has no skeleton, and so no poses. Give it one in SLEAP.</source>
        <translation>Enthält kein Skelett und daher keine Posen. Legen Sie in SLEAP eines an.</translation>
    </message>
    <message>
        <source>this JSON file holds no poses as SuperAnimal writes them. Choose one that lists frames with &quot;bodyparts&quot;, or detections with &quot;keypoints&quot;.</source>
        <translation>Diese JSON-Datei enthält keine Posen, wie SuperAnimal sie schreibt. Wählen Sie eine, die Bilder mit &quot;bodyparts&quot; oder Detektionen mit &quot;keypoints&quot; auflistet.</translation>
    </message>
    <message>
        <source>%1: no SuperAnimal model has %2 points, so they are numbered instead of named.</source>
        <translation>%1: Kein SuperAnimal-Modell hat %2 Punkte, daher werden sie nummeriert statt benannt.</translation>
    </message>
    <message>
        <source>it holds no animal in any frame. Choose another file.</source>
        <translation>Enthält in keinem Bild ein Tier. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>frame %1, animal %2: it should have %3 points, each a list of x, y and score without quotation marks. Correct it.</source>
        <translation>Bild %1, Tier %2: Erwartet werden %3 Punkte, je eine Liste aus x, y und score ohne Anführungszeichen. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>it has no rows under its header. Choose another file.</source>
        <translation>Unter der Kopfzeile stehen keine Zeilen. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; and &quot;%3&quot; are spelt differently, so they are kept apart. If they are the same, spell them alike.</source>
        <translation>%1: „%2“ und „%3“ sind verschieden geschrieben und bleiben daher getrennt. Ist dasselbe gemeint, schreiben Sie sie gleich.</translation>
    </message>
    <message>
        <source>the header needs one column &quot;%1&quot;. Correct it.</source>
        <translation>Die Kopfzeile braucht genau eine Spalte „%1“. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>it has no header with frame, animal, point, x and y. Put one in its first row.</source>
        <translation>Es fehlt eine Kopfzeile mit frame, animal, point, x und y. Fügen Sie sie als erste Zeile ein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 (%3) %4</source>
        <translation>„%1“ in Spalte %2 (%3) %4</translation>
    </message>
    <message>
        <source>should be a name. Fill it in, or delete the row.</source>
        <translation>sollte ein Name sein. Füllen Sie die Zelle aus oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>is ambiguous, since earlier numbers have another decimal mark. Use one decimal mark throughout, and no thousands separators.</source>
        <translation>ist mehrdeutig, da frühere Zahlen ein anderes Dezimalzeichen haben. Verwenden Sie durchgehend dasselbe und keine Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>is not a number. Correct it, or empty the cell if the point is missing.</source>
        <translation>ist keine Zahl. Korrigieren Sie das oder leeren Sie die Zelle, wenn der Punkt fehlt.</translation>
    </message>
    <message>
        <source>is not a frame number. Correct it, or delete the row.</source>
        <translation>ist keine Bildnummer. Korrigieren Sie das oder löschen Sie die Zeile.</translation>
    </message>
    <message>
        <source>the table is over the limit of %1 rows. Split it.</source>
        <translation>Die Tabelle überschreitet die Grenze von %1 Zeilen. Teilen Sie sie.</translation>
    </message>
    <message>
        <source>line %1 has the same frame, animal and point. Delete one of them.</source>
        <translation>In Zeile %1 sind Bild, Tier und Punkt dieselben. Löschen Sie eine der Zeilen.</translation>
    </message>
    <message>
        <source>%1 frames of %2 animals with %3 points are over the limit of %4 points, %5 in a frame, or %6 in skipped frames. Check the frame numbers, join broken tracks, or split the file.</source>
        <translation>%1 Bilder von %2 Tieren mit %3 Punkten überschreiten die Grenze von %4 Punkten, %5 je Bild oder %6 in übersprungenen Bildern. Prüfen Sie die Bildnummern, verbinden Sie unterbrochene Spuren oder teilen Sie die Datei.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Wird geschrieben</translation>
    </message>
    <message>
        <source>%1: the poses name no video, so it refers to %2.</source>
        <translation>%1: Die Posen nennen kein Video, daher verweist die Datei auf %2.</translation>
    </message>
    <message>
        <source>there are no labels to write. Label some frames first.</source>
        <translation>Es gibt keine Markierungen zum Schreiben. Markieren Sie zuerst einige Bilder.</translation>
    </message>
    <message>
        <source>there are no poses to write. Analyze a video first.</source>
        <translation>Es gibt keine Posen zum Schreiben. Analysieren Sie zuerst ein Video.</translation>
    </message>
    <message>
        <source>there are %1 animals, and the single-animal layout holds only one. Choose the other layout.</source>
        <translation>Es gibt %1 Tiere, das Einzeltierformat fasst aber nur eines. Wählen Sie das andere Format.</translation>
    </message>
    <message>
        <source>it holds no settings. Choose a project&apos;s config.yaml or data.yaml.</source>
        <translation>Enthält keine Einstellungen. Wählen Sie die config.yaml oder data.yaml eines Projekts.</translation>
    </message>
    <message>
        <source>line %1: this is not valid YAML (%2). Check the indentation, which takes spaces and no tabs, and the quotation marks.</source>
        <translation>Zeile %1: Dies ist kein gültiges YAML (%2). Prüfen Sie die Einrückung (Leerzeichen, keine Tabulatoren) und die Anführungszeichen.</translation>
    </message>
    <message>
        <source>kpt_shape should give the number of keypoints, up to %1, and then 2 or 3. Write it as [17, 3], for example.</source>
        <translation>kpt_shape sollte die Zahl der Körperpunkte (bis %1) und dann 2 oder 3 angeben. Schreiben Sie etwa [17, 3].</translation>
    </message>
    <message>
        <source>its classes have different keypoints. Make a data set for each class.</source>
        <translation>Die Klassen haben verschiedene Körperpunkte. Erstellen Sie je Klasse einen Datensatz.</translation>
    </message>
    <message>
        <source>kpt_names should list %1 different names, as kpt_shape says. Correct one of them.</source>
        <translation>kpt_names sollte laut kpt_shape %1 verschiedene Namen auflisten. Korrigieren Sie eines von beiden.</translation>
    </message>
    <message>
        <source>flip_idx should give each of the %1 keypoints its mirror image, counted from 0. Correct or delete it.</source>
        <translation>flip_idx sollte jedem der %1 Körperpunkte sein Spiegelbild zuordnen, ab 0 gezählt. Korrigieren oder löschen Sie den Eintrag.</translation>
    </message>
    <message>
        <source>the size of this picture cannot be read, and its labels are fractions of it. Copy it again, or save it as PNG or JPEG.</source>
        <translation>Die Größe dieses Bildes ist nicht lesbar, seine Markierungen sind aber Bruchteile davon. Kopieren Sie es erneut oder speichern Sie es als PNG oder JPEG.</translation>
    </message>
    <message>
        <source>it has %1 numbers where kpt_shape asks for %2. Correct the line, or kpt_shape.</source>
        <translation>Die Zeile hat %1 Zahlen, kpt_shape verlangt aber %2. Korrigieren Sie die Zeile oder kpt_shape.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a fraction of the picture&apos;s size nor a flag 0, 1 or 2. Correct it.</source>
        <translation>„%1“ ist weder ein Bruchteil der Bildgröße noch ein Flag 0, 1 oder 2. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not there, so its images are left out.</source>
        <translation>%1: „%2“ ist nicht vorhanden, daher werden dessen Bilder weggelassen.</translation>
    </message>
    <message>
        <source>no labelled image was found. Check that train and val name the folders of images, and that a folder &quot;labels&quot; lies beside the folder &quot;images&quot;.</source>
        <translation>Kein markiertes Bild gefunden. Prüfen Sie, ob train und val die Bilderordner nennen und ob neben dem Ordner „images“ ein Ordner „labels“ liegt.</translation>
    </message>
    <message>
        <source>a head of the type %1</source>
        <translation>einen Kopf vom Typ %1</translation>
    </message>
    <message>
        <source>a %1 on the backbone %2</source>
        <translation>einen Kopf vom Typ %1 auf dem Backbone %2</translation>
    </message>
    <message>
        <source>a %1 with the neck &quot;%2&quot;</source>
        <translation>einen Kopf vom Typ %1 mit dem Neck „%2“</translation>
    </message>
    <message>
        <source>a %1 on crops (method td)</source>
        <translation>einen Kopf vom Typ %1 für Ausschnitte (Methode td)</translation>
    </message>
    <message>
        <source>a %1 on whole frames (method bu)</source>
        <translation>einen Kopf vom Typ %1 für ganze Bilder (Methode bu)</translation>
    </message>
    <message>
        <source>this network has %1, which Pugmark cannot run. Train on the project&apos;s labels here, or in DeepLabCut train a shuffle with resnet_50, hrnet_w32, rtmpose_s or dlcrnet_stride16_ms5.</source>
        <translation>Dieses Netz hat %1; das kann Pugmark nicht ausführen. Trainieren Sie hier mit den Markierungen des Projekts oder in DeepLabCut einen Shuffle mit resnet_50, hrnet_w32, rtmpose_s oder dlcrnet_stride16_ms5.</translation>
    </message>
    <message>
        <source>Compact network</source>
        <translation>Kompaktes Netz</translation>
    </message>
    <message>
        <source>is %1, and Pugmark runs only top-down (td) and bottom-up (bu) models, not conditional ones (CTD or BUCTD). Use the bottom-up model that gives this one its conditions, or train a top-down shuffle.</source>
        <translation>ist %1, doch Pugmark führt nur Top-down- (td) und Bottom-up-Modelle (bu) aus, keine bedingten (CTD oder BUCTD). Verwenden Sie das Bottom-up-Modell, das diesem seine Bedingungen liefert, oder trainieren Sie einen Top-down-Shuffle.</translation>
    </message>
    <message>
        <source>must be 8, 16 or 32. Correct it, or copy the model again.</source>
        <translation>muss 8, 16 oder 32 sein. Korrigieren Sie das oder kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>is not 1, the only size that Pugmark runs. Train a shuffle with the usual head.</source>
        <translation>ist nicht 1, die einzige Größe, die Pugmark ausführt. Trainieren Sie einen Shuffle mit dem üblichen Kopf.</translation>
    </message>
    <message>
        <source>must have a final_conv or one to four layers, which enlarge at most 16 times, with a kernel_size and a stride for each and one more of channels. Copy the model again.</source>
        <translation>muss final_conv oder eine bis vier Schichten haben, die höchstens 16-fach vergrößern, mit je einem Wert für kernel_size und stride und einem Wert mehr für channels. Kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>must have the kernel sizes and strides of heatmap_config. Copy the model again.</source>
        <translation>muss die Kernelgrößen und Strides von heatmap_config haben. Kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>is %1, and Pugmark reads a %2 only with a %3. Train a shuffle with that one.</source>
        <translation>ist %1, doch Pugmark liest %2 nur mit %3. Trainieren Sie damit einen Shuffle.</translation>
    </message>
    <message>
        <source>is on, but the head has no locref_config. Set it to false.</source>
        <translation>ist eingeschaltet, aber der Kopf hat keine locref_config. Setzen Sie sie auf false.</translation>
    </message>
    <message>
        <source>changes the pictures in a way that Pugmark does not. Remove it if the network can do without, or analyse with DeepLabCut.</source>
        <translation>verändert die Bilder auf eine Weise, die Pugmark nicht beherrscht. Entfernen Sie sie, wenn das Netz ohne auskommt, oder analysieren Sie mit DeepLabCut.</translation>
    </message>
    <message>
        <source>must be RGB, as DeepLabCut has it too. Correct it.</source>
        <translation>muss RGB sein, wie auch in DeepLabCut. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>is off, and Pugmark always crops with the animal&apos;s surroundings. Analyse with DeepLabCut, or train a shuffle with it on.</source>
        <translation>ist ausgeschaltet, doch Pugmark schneidet das Tier immer mit Umgebung aus. Analysieren Sie mit DeepLabCut oder schalten Sie sie ein und trainieren Sie einen Shuffle.</translation>
    </message>
    <message>
        <source>must list 1 to %1 different names. Correct it, or copy the model again.</source>
        <translation>muss 1 bis %1 verschiedene Namen auflisten. Korrigieren Sie das oder kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>does not match the body parts with those of a SuperAnimal model. Copy the model again.</source>
        <translation>ordnet die Körperteile nicht denen eines SuperAnimal-Modells zu. Kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>has %1 names, but the head is for %2 keypoints. Put back the names that it was trained with.</source>
        <translation>hat %1 Namen, der Kopf ist aber für %2 Körperpunkte ausgelegt. Stellen Sie die Namen aus dem Training wieder her.</translation>
    </message>
    <message>
        <source>is off, and Pugmark&apos;s detectors always normalise. Name another detector.</source>
        <translation>ist ausgeschaltet, doch die Detektoren von Pugmark normalisieren immer. Nennen Sie einen anderen Detektor.</translation>
    </message>
    <message>
        <source>it describes no network. Choose the pytorch_config.yaml of a train folder of DeepLabCut 3.</source>
        <translation>Beschreibt kein Netz. Wählen Sie die pytorch_config.yaml eines train-Ordners von DeepLabCut 3.</translation>
    </message>
    <message>
        <source>Calibrating int8</source>
        <translation>int8 wird kalibriert</translation>
    </message>
    <message>
        <source>%1 is analysed in float32 instead of int8: %2</source>
        <translation>%1 wird in float32 statt int8 analysiert: %2</translation>
    </message>
    <message>
        <source>%1 has no layers that run in int8.</source>
        <translation>%1 hat keine Schichten, die in int8 laufen.</translation>
    </message>
    <message>
        <source>too few of the sampled frames show an animal to check it on.</source>
        <translation>Zu wenige Bilder der Stichprobe zeigen ein Tier, um es daran zu prüfen.</translation>
    </message>
    <message>
        <source>int8 moved the points by %1% of the crop&apos;s side, and %2% is allowed.</source>
        <translation>int8 hat die Punkte um %1 % der Ausschnittseite verschoben; erlaubt sind %2 %.</translation>
    </message>
    <message>
        <source>line %1 is not valid JSON in UTF-8 (%2). Copy the model again.</source>
        <translation>Zeile %1 ist kein gültiges JSON in UTF-8 (%2). Kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>this model has format %1, from a newer Pugmark. Update Pugmark.</source>
        <translation>Dieses Modell hat Format %1 aus einem neueren Pugmark. Aktualisieren Sie Pugmark.</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is missing or wrong. Copy the model again.</source>
        <translation>Das Feld „%1“ fehlt oder ist falsch. Kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>this folder is no model, as it has no model.json. Choose a folder that `pugmark train` wrote, or a checkpoint file.</source>
        <translation>Dieser Ordner ist kein Modell, da model.json fehlt. Wählen Sie einen Ordner von `pugmark train` oder eine Checkpoint-Datei.</translation>
    </message>
    <message>
        <source>this checkpoint holds a network that is not DeepLabCut&apos;s. Choose a model of DeepLabCut 3, a YOLOv8-pose checkpoint or a folder that `pugmark train` wrote.</source>
        <translation>Dieser Checkpoint enthält ein Netz, das nicht von DeepLabCut stammt. Wählen Sie ein Modell von DeepLabCut 3, einen YOLOv8-pose-Checkpoint oder einen Ordner von `pugmark train`.</translation>
    </message>
    <message>
        <source>this %1 is none of SuperAnimal&apos;s, and the file does not name its keypoints. Put the pytorch_config.yaml of its train folder beside it.</source>
        <translation>Dieses Netz (%1) gehört nicht zu SuperAnimal, und die Datei nennt seine Körperpunkte nicht. Legen Sie die pytorch_config.yaml seines train-Ordners daneben.</translation>
    </message>
    <message>
        <source>this checkpoint is a detector, not a pose model. Give it as the detector.</source>
        <translation>Dieser Checkpoint ist ein Detektor, kein Posenmodell. Geben Sie ihn als Detektor an.</translation>
    </message>
    <message>
        <source>a .safetensors file is no whole model. Choose the folder that holds model.json, or a DeepLabCut .pt checkpoint.</source>
        <translation>Eine .safetensors-Datei ist kein vollständiges Modell. Wählen Sie den Ordner mit model.json oder einen .pt-Checkpoint von DeepLabCut.</translation>
    </message>
    <message>
        <source>this checkpoint holds a network that is not DeepLabCut&apos;s. Choose one of its detectors, or a folder that `pugmark train` wrote.</source>
        <translation>Dieser Checkpoint enthält ein Netz, das nicht von DeepLabCut stammt. Wählen Sie einen DeepLabCut-Detektor oder einen Ordner von `pugmark train`.</translation>
    </message>
    <message>
        <source>%1 does not run by itself, so it has no speed. Time a model that was trained from it.</source>
        <translation>%1 läuft nicht für sich allein und hat daher kein Tempo. Messen Sie ein daraus trainiertes Modell.</translation>
    </message>
    <message>
        <source>%1 can be timed only once it is installed.</source>
        <translation>%1 lässt sich erst nach der Installation messen.</translation>
    </message>
    <message>
        <source>Timing the models</source>
        <translation>Tempo der Modelle wird gemessen</translation>
    </message>
    <message>
        <source>%1 frames a second</source>
        <translation>%1 Bilder pro Sekunde</translation>
    </message>
    <message>
        <source>%1 animals a second</source>
        <translation>%1 Tiere pro Sekunde</translation>
    </message>
    <message>
        <source>this checkpoint holds a network that Pugmark does not know. If DeepLabCut trained it, keep it beside its pytorch_config.yaml.</source>
        <translation>Dieser Checkpoint enthält ein Netz, das Pugmark nicht kennt. Wurde es mit DeepLabCut trainiert, lassen Sie ihn neben seiner pytorch_config.yaml.</translation>
    </message>
    <message>
        <source>this network joins keypoints by limbs that only its pytorch_config.yaml lists. Put that file beside it.</source>
        <translation>Dieses Netz verknüpft Körperpunkte über Verbindungen, die nur seine pytorch_config.yaml aufführt. Legen Sie diese Datei daneben.</translation>
    </message>
    <message>
        <source>this checkpoint holds no detector that Pugmark knows. Choose a Faster R-CNN or an SSDLite of DeepLabCut&apos;s.</source>
        <translation>Dieser Checkpoint enthält keinen Detektor, den Pugmark kennt. Wählen Sie ein Faster R-CNN oder ein SSDLite von DeepLabCut.</translation>
    </message>
    <message>
        <source>this checkpoint is a pose model, not a detector. Give it as the model.</source>
        <translation>Dieser Checkpoint ist ein Posenmodell, kein Detektor. Geben Sie ihn als Modell an.</translation>
    </message>
    <message>
        <source>A scale search takes 1 to %1 heights, each from %2 to %3 pixels.</source>
        <translation>Eine Skalensuche erwartet 1 bis %1 Höhen von jeweils %2 bis %3 Pixeln.</translation>
    </message>
    <message>
        <source>The confidence and the similarity of a scale search must be from 0 to 1.</source>
        <translation>Konfidenz und Ähnlichkeit einer Skalensuche müssen zwischen 0 und 1 liegen.</translation>
    </message>
    <message>
        <source>A picture of %1 by %2 pixels is too large for a model that looks at the whole frame. Choose a crop region, or a scale search with smaller heights.</source>
        <translation>Ein Bild von %1 × %2 Pixeln ist zu groß für ein Modell, das das ganze Bild betrachtet. Wählen Sie einen Ausschnitt oder eine Skalensuche mit kleineren Höhen.</translation>
    </message>
    <message>
        <source>its settings are far larger or deeper than any network&apos;s. Check that it is the right file.</source>
        <translation>Die Einstellungen sind weit größer oder tiefer verschachtelt als bei jedem Netz. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>A DLCRNet needs 2 to %1 keypoints. Choose another network.</source>
        <translation>Ein DLCRNet braucht 2 bis %1 Körperpunkte. Wählen Sie ein anderes Netz.</translation>
    </message>
    <message>
        <source>the range that starts at frame %1 holds no frame; they are numbered 0 to %2. Choose another range.</source>
        <translation>Der Bereich ab Bild %1 enthält kein Bild; die Bilder sind von 0 bis %2 nummeriert. Wählen Sie einen anderen Bereich.</translation>
    </message>
    <message>
        <source>the image %1 cannot be read, so its row is empty.</source>
        <translation>Das Bild %1 ist nicht lesbar, daher ist seine Zeile leer.</translation>
    </message>
    <message>
        <source>frame %1 is damaged, so its row is empty.</source>
        <translation>Bild %1 ist beschädigt, daher ist seine Zeile leer.</translation>
    </message>
    <message>
        <source>frames %1 to %2 are damaged, so their rows are empty.</source>
        <translation>Die Bilder %1 bis %2 sind beschädigt, daher sind ihre Zeilen leer.</translation>
    </message>
    <message>
        <source>Finding the best scale</source>
        <translation>Beste Skala wird gesucht</translation>
    </message>
    <message>
        <source>%1 is a model for one animal, so the others&apos; columns stay empty.</source>
        <translation>%1 ist ein Modell für ein Tier, daher bleiben die Spalten der übrigen leer.</translation>
    </message>
    <message>
        <source>Analyzing</source>
        <translation>Analyse läuft</translation>
    </message>
    <message>
        <source>%1 looks at the whole frame and uses no detector, but %2 was chosen as one. Leave the choice of the detector out.</source>
        <translation>%1 betrachtet das ganze Bild und nutzt keinen Detektor, aber %2 wurde als Detektor gewählt. Lassen Sie diese Angabe weg.</translation>
    </message>
    <message>
        <source>its layer %1 has the activation %2, where YOLOv8 has SiLU. Train the model from an unchanged yolov8-pose.yaml.</source>
        <translation>Schicht %1 hat die Aktivierung %2, YOLOv8 dagegen SiLU. Trainieren Sie das Modell mit einer unveränderten yolov8-pose.yaml.</translation>
    </message>
    <message>
        <source>it has far more layers than YOLOv8. Check that it is the right file.</source>
        <translation>Hat weit mehr Schichten als YOLOv8. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>this is an Ultralytics %1, which gives no keypoints. Choose a YOLOv8-pose model.</source>
        <translation>Dies ist ein Ultralytics-Modell vom Typ %1, das keine Körperpunkte liefert. Wählen Sie ein YOLOv8-pose-Modell.</translation>
    </message>
    <message>
        <source>this Ultralytics pose model (%1) has other layers than YOLOv8-pose, the only one that Pugmark runs. Train it from yolov8n-pose.yaml, or that of s, m, l or x.</source>
        <translation>Dieses Ultralytics-Posenmodell (%1) hat andere Schichten als YOLOv8-pose, das einzige, das Pugmark ausführt. Trainieren Sie es mit yolov8n-pose.yaml oder der Datei für s, m, l oder x.</translation>
    </message>
    <message>
        <source>of unknown design</source>
        <translation>unbekannter Bauart</translation>
    </message>
    <message>
        <source>its kpt_shape is not 1 to %1 keypoints of 2 or 3 numbers each. Check that the file is whole.</source>
        <translation>kpt_shape beschreibt nicht 1 bis %1 Körperpunkte mit je 2 oder 3 Zahlen. Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
        <source>this is no checkpoint of Ultralytics. Choose the best.pt of a training run.</source>
        <translation>Dies ist kein Checkpoint von Ultralytics. Wählen Sie die best.pt eines Trainingslaufs.</translation>
    </message>
    <message>
        <source>frame %1 is missing or damaged. Check that it is the right video.</source>
        <translation>Bild %1 fehlt oder ist beschädigt. Prüfen Sie, ob es das richtige Video ist.</translation>
    </message>
    <message>
        <source>Watching</source>
        <translation>Beobachtung läuft</translation>
    </message>
    <message>
        <source>Warming up</source>
        <translation>Wird vorbereitet</translation>
    </message>
    <message>
        <source>The reader of the poses has left. The rest goes on.</source>
        <translation>Das Programm, das die Posen las, hat sich getrennt. Der Rest läuft weiter.</translation>
    </message>
    <message>
        <source>%1 The rest goes on.</source>
        <translation>%1 Der Rest läuft weiter.</translation>
    </message>
    <message>
        <source>%1 The recording has ended; the poses go on.</source>
        <translation>%1 Die Aufzeichnung ist beendet; die Posen laufen weiter.</translation>
    </message>
    <message>
        <source>%1 lacks %2 frames, because this computer did not keep up. The others keep their times. Choose a smaller picture or a lower rate.</source>
        <translation>In %1 fehlen %2 Bilder, weil dieser Computer nicht nachkam. Die übrigen behalten ihre Zeiten. Wählen Sie ein kleineres Bild oder eine niedrigere Bildrate.</translation>
    </message>
    <message>
        <source>%1: %2 frames were damaged, and count as dropped.</source>
        <translation>%1: %2 Bilder waren beschädigt und gelten als verworfen.</translation>
    </message>
    <message>
        <source>this name is taken, and live poses never replace a file. Choose another name.</source>
        <translation>Dieser Name ist vergeben, und Live-Posen ersetzen nie eine Datei. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Standard output</source>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>cannot be created (%1). Choose a place where you may write.</source>
        <translation>Lässt sich nicht anlegen (%1). Wählen Sie einen Ort mit Schreibrecht.</translation>
    </message>
    <message>
        <source>Waiting for a program to read %1</source>
        <translation>Warten auf ein Programm, das %1 liest</translation>
    </message>
    <message>
        <source>stopped before any program read this pipe.</source>
        <translation>gestoppt, bevor ein Programm diese Pipe gelesen hat.</translation>
    </message>
    <message>
        <source>cannot be written (%1). Free some space or send the poses elsewhere.</source>
        <translation>Lässt sich nicht schreiben (%1). Schaffen Sie Platz oder leiten Sie die Posen woandershin.</translation>
    </message>
    <message>
        <source>the poses and the recording need a file each. Choose another name.</source>
        <translation>Posen und Aufzeichnung brauchen je eine eigene Datei. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>images have no frame rate to be played at. Choose a video or a camera, or use `pugmark analyze`.</source>
        <translation>Einzelbilder haben keine Bildrate zum Abspielen. Wählen Sie ein Video oder eine Kamera oder verwenden Sie `pugmark analyze`.</translation>
    </message>
    <message>
        <source>No camera was found. Plug one in, and check that you are in the group &quot;video&quot;.</source>
        <translation>Keine Kamera gefunden. Schließen Sie eine an und prüfen Sie, ob Sie zur Gruppe „video“ gehören.</translation>
    </message>
    <message>
        <source>network streams are not read. Name a camera on this computer, or a video.</source>
        <translation>Netzwerkstreams werden nicht gelesen. Nennen Sie eine Kamera an diesem Computer oder ein Video.</translation>
    </message>
    <message>
        <source>there is no such camera or file. Check the name; `pugmark live --list` shows the cameras.</source>
        <translation>Kamera oder Datei nicht gefunden. Prüfen Sie den Namen; `pugmark live --list` zeigt die Kameras.</translation>
    </message>
    <message>
        <source>a video is played at its own size and rate. Leave out the camera&apos;s settings.</source>
        <translation>Ein Video wird in seiner eigenen Größe und Bildrate abgespielt. Lassen Sie die Kameraeinstellungen weg.</translation>
    </message>
    <message>
        <source>A ChArUco board has 3 to 100 squares each way.</source>
        <translation>Eine ChArUco-Tafel hat in jeder Richtung 3 bis 100 Felder.</translation>
    </message>
    <message>
        <source>A chessboard has 3 to 100 inner corners each way.</source>
        <translation>Ein Schachbrett hat in jeder Richtung 3 bis 100 innere Ecken.</translation>
    </message>
    <message>
        <source>Give the side of the board&apos;s squares, in the unit that the 3D points are to have.</source>
        <translation>Geben Sie die Seitenlänge der Felder in der Einheit an, die die 3D-Punkte haben sollen.</translation>
    </message>
    <message>
        <source>The board&apos;s markers must be smaller than its squares, and given in the same unit.</source>
        <translation>Die Marker der Tafel müssen kleiner als ihre Felder und in derselben Einheit angegeben sein.</translation>
    </message>
    <message>
        <source>There is no marker dictionary &quot;%1&quot;. Choose one of %2.</source>
        <translation>Es gibt kein Marker-Wörterbuch „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>This board has %1 markers, more than the dictionary %2 holds. Choose a larger one.</source>
        <translation>Diese Tafel hat %1 Marker, mehr als das Wörterbuch %2 enthält. Wählen Sie ein größeres.</translation>
    </message>
    <message>
        <source>Anipose&apos;s config.toml or sleap-anipose&apos;s board.toml</source>
        <translation>die config.toml von Anipose oder die board.toml von sleap-anipose</translation>
    </message>
    <message>
        <source>board_type must be &quot;charuco&quot; or &quot;checkerboard&quot;, not &quot;%1&quot;.</source>
        <translation>board_type muss &quot;charuco&quot; oder &quot;checkerboard&quot; sein, nicht „%1“.</translation>
    </message>
    <message>
        <source>describes no board. Choose %1.</source>
        <translation>Beschreibt keine Tafel. Wählen Sie %1.</translation>
    </message>
    <message>
        <source>Camera %1 has %2 usable views of the board, and needs %3 at least. Film the board sharp, large and tilted several ways.</source>
        <translation>Kamera %1 hat %2 brauchbare Ansichten der Tafel und braucht mindestens %3. Filmen Sie die Tafel scharf, groß und verschieden geneigt.</translation>
    </message>
    <message>
        <source>The cameras fit much worse together than alone. They are out of step, or one moved: check the offsets, and hold the board still.</source>
        <translation>Die Kameras passen zusammen viel schlechter als einzeln. Sie laufen nicht synchron, oder eine wurde bewegt: Prüfen Sie den Versatz und halten Sie die Tafel ruhig.</translation>
    </message>
    <message>
        <source>Camera %1 disagrees with the others by %2 pixels. It is out of step, or it moved: check its offset, or film the board again.</source>
        <translation>Kamera %1 weicht um %2 Pixel von den anderen ab. Sie läuft nicht synchron oder wurde bewegt: Prüfen Sie ihren Versatz oder filmen Sie die Tafel erneut.</translation>
    </message>
    <message>
        <source>Camera %1 misses the board&apos;s corners by %2 pixels. Check that the board is flat, sharp and of the size given.</source>
        <translation>Kamera %1 verfehlt die Ecken der Tafel um %2 Pixel. Prüfen Sie, ob die Tafel eben, scharf und so groß wie angegeben ist.</translation>
    </message>
    <message>
        <source>Camera %1 saw the board only %2 times, so its lens is uncertain. Aim for %3 or more.</source>
        <translation>Kamera %1 hat die Tafel nur %2-mal gesehen, daher sind ihre Objektivdaten unsicher. Empfohlen sind mindestens %3.</translation>
    </message>
    <message>
        <source>Camera %1 always sees the board at the same tilt, so its focal length is uncertain. Film the board tilted several ways.</source>
        <translation>Kamera %1 sieht die Tafel immer gleich geneigt, daher ist ihre Brennweite unsicher. Filmen Sie die Tafel verschieden geneigt.</translation>
    </message>
    <message>
        <source>Calibrating</source>
        <translation>Wird kalibriert</translation>
    </message>
    <message>
        <source>No lens explains the board as seen by %1. Check the board&apos;s size, and film it tilted several ways and all over the picture.</source>
        <translation>Kein Objektiv erklärt die Tafel, wie %1 sie sieht. Prüfen Sie die Größe der Tafel und filmen Sie sie verschieden geneigt und überall im Bild.</translation>
    </message>
    <message>
        <source>Calibration needs lib/pugmark/libpugmark_solver beside Pugmark&apos;s bin folder, and Ceres (%1). Build or install Pugmark again.</source>
        <translation>Die Kalibrierung braucht lib/pugmark/libpugmark_solver neben dem bin-Ordner von Pugmark sowie Ceres (%1). Kompilieren oder installieren Sie Pugmark erneut.</translation>
    </message>
    <message>
        <source>has no header row with %1. Add one, or choose another file.</source>
        <translation>Es fehlt eine Kopfzeile; sie muss %1 nennen. Ergänzen Sie eine oder wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>two columns are named &quot;%1&quot;. Rename or remove one.</source>
        <translation>Zwei Spalten heißen „%1“. Benennen Sie eine um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>there are %1 cells under a header of %2. Complete or remove the row.</source>
        <translation>Es gibt %1 Zellen unter einer Kopfzeile mit %2. Vervollständigen oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under %2 has another decimal mark than the numbers before it. Use one throughout.</source>
        <translation>„%1“ unter %2 hat ein anderes Dezimalzeichen als die Zahlen davor. Verwenden Sie durchgehend dasselbe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under %2 is not a number. Correct it.</source>
        <translation>„%1“ unter %2 ist keine Zahl. Korrigieren Sie das.</translation>
    </message>
    <message>
        <source>Camera %1 sees the board at only %2 moments at which camera %3, or one linked to it, does too; it needs %4. Hold the board where both see it, and check the offsets.</source>
        <translation>Kamera %1 sieht die Tafel nur in %2 Momenten zugleich mit Kamera %3 oder einer damit verknüpften; nötig sind %4. Halten Sie die Tafel so, dass beide sie sehen, und prüfen Sie den Versatz.</translation>
    </message>
    <message>
        <source>must be a width and a height in pixels</source>
        <translation>muss eine Breite und eine Höhe in Pixeln sein</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>muss true oder false sein</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; of [%3] %4. Correct it, or calibrate again.</source>
        <translation>Zeile %1: „%2“ von [%3] %4. Korrigieren Sie das oder kalibrieren Sie erneut.</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>must hold only finite numbers</source>
        <translation>darf nur endliche Zahlen enthalten</translation>
    </message>
    <message>
        <source>has %1 numbers instead of %2</source>
        <translation>hat %1 Zahlen statt %2</translation>
    </message>
    <message>
        <source>must be [[fx, skew, cx], [0, fy, cy], [0, 0, 1]] with fx and fy above 0; MATLAB&apos;s needs transposing</source>
        <translation>muss [[fx, skew, cx], [0, fy, cy], [0, 0, 1]] mit fx und fy über 0 sein; eine Matrix aus MATLAB ist zu transponieren</translation>
    </message>
    <message>
        <source>has more than the %1 terms that Pugmark can apply</source>
        <translation>hat mehr als die %1 Terme, die Pugmark anwenden kann</translation>
    </message>
    <message>
        <source>is no rotation</source>
        <translation>ist keine Rotation</translation>
    </message>
    <message>
        <source>the calibration.toml that Pugmark or Anipose wrote</source>
        <translation>die von Pugmark oder Anipose geschriebene calibration.toml</translation>
    </message>
    <message>
        <source>describes no camera. Choose %1.</source>
        <translation>Beschreibt keine Kamera. Wählen Sie %1.</translation>
    </message>
    <message>
        <source>has more than %1 cameras. Remove some.</source>
        <translation>Hat mehr als %1 Kameras. Entfernen Sie einige.</translation>
    </message>
    <message>
        <source>has two cameras named &quot;%1&quot;. Rename one.</source>
        <translation>Hat zwei Kameras namens „%1“. Benennen Sie eine um.</translation>
    </message>
    <message>
        <source>Camera %1: point %2 is %3 pixels from where the others put it, and was left out. Check its click and its coordinates.</source>
        <translation>Kamera %1: Punkt %2 liegt %3 Pixel neben der Stelle, die sich aus den anderen ergibt, und wurde weggelassen. Prüfen Sie Klickposition und Koordinaten.</translation>
    </message>
    <message>
        <source>The scene points name the camera &quot;%1&quot;, but there are lenses only for %2. Rename it.</source>
        <translation>Die Szenenpunkte nennen die Kamera „%1“, Objektivdaten gibt es aber nur für %2. Benennen Sie sie um.</translation>
    </message>
    <message>
        <source>Give scene points for 1 to %1 cameras.</source>
        <translation>Geben Sie Szenenpunkte für 1 bis %1 Kameras an.</translation>
    </message>
    <message>
        <source>Camera %1 has %2 scene points. Give it four at least, and better eight.</source>
        <translation>Kamera %1 hat %2 Szenenpunkte. Geben Sie ihr mindestens vier, besser acht.</translation>
    </message>
    <message>
        <source>No place of camera %1 fits its scene points. They must not lie along one line, and each click must belong to its coordinates.</source>
        <translation>Keine Position von Kamera %1 passt zu ihren Szenenpunkten. Diese dürfen nicht auf einer Geraden liegen, und jeder Klick muss zu seinen Koordinaten gehören.</translation>
    </message>
    <message>
        <source>Camera %1 misses its scene points by %2 pixels. Check the clicks and the lens, and that x, y and z are right-handed.</source>
        <translation>Kamera %1 verfehlt ihre Szenenpunkte um %2 Pixel. Prüfen Sie die Klicks, die Objektivdaten und ob x, y und z ein Rechtssystem bilden.</translation>
    </message>
    <message>
        <source>Camera %1 has no scene points, and is left out.</source>
        <translation>Kamera %1 hat keine Szenenpunkte und wird weggelassen.</translation>
    </message>
    <message>
        <source>the columns camera, x, y, z, u and v</source>
        <translation>die Spalten camera, x, y, z, u und v</translation>
    </message>
    <message>
        <source>one of camera, x, y, z, u and v is empty. Fill it in, or remove the row.</source>
        <translation>Eines der Felder camera, x, y, z, u und v ist leer. Füllen Sie es aus oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>there are more than %1 points. Remove some.</source>
        <translation>Es gibt mehr als %1 Punkte. Entfernen Sie einige.</translation>
    </message>
    <message>
        <source>has no points. Add a row for each point in each camera.</source>
        <translation>Enthält keine Punkte. Ergänzen Sie eine Zeile je Punkt und Kamera.</translation>
    </message>
    <message>
        <source>is nested too deeply. Choose %1.</source>
        <translation>Ist zu tief verschachtelt. Wählen Sie %1.</translation>
    </message>
    <message>
        <source>line %1 is not valid TOML (%2). Correct it, or choose %3.</source>
        <translation>Zeile %1 ist kein gültiges TOML (%2). Korrigieren Sie sie oder wählen Sie %3.</translation>
    </message>
    <message>
        <source>columns such as nose_x, nose_y and nose_z</source>
        <translation>Spalten wie nose_x, nose_y und nose_z</translation>
    </message>
    <message>
        <source>there are more than %1 points. Split the table.</source>
        <translation>Es gibt mehr als %1 Punkte. Teilen Sie die Tabelle.</translation>
    </message>
    <message>
        <source>the column %1 is missing. Add it.</source>
        <translation>Die Spalte %1 fehlt. Ergänzen Sie sie.</translation>
    </message>
    <message>
        <source>the columns M_00 to M_22 describe no axes. Remove them.</source>
        <translation>Die Spalten M_00 bis M_22 beschreiben keine Achsen. Entfernen Sie sie.</translation>
    </message>
    <message>
        <source>fnum is &quot;%1&quot;, but frames are whole numbers that rise from 0 on. Correct it, or sort the rows by it.</source>
        <translation>fnum ist „%1“, aber Bildnummern sind ganze Zahlen, die ab 0 ansteigen. Korrigieren Sie das oder sortieren Sie die Zeilen danach.</translation>
    </message>
    <message>
        <source>has no rows of points. Triangulate again.</source>
        <translation>Enthält keine Zeilen mit Punkten. Triangulieren Sie erneut.</translation>
    </message>
    <message>
        <source>%1: Anipose turned these points to other axes; they are read in the calibration&apos;s.</source>
        <translation>%1: Anipose hat diese Punkte auf andere Achsen gedreht; sie werden in denen der Kalibrierung gelesen.</translation>
    </message>
    <message>
        <source>frame %1 makes the table too long. Correct fnum, or split the table.</source>
        <translation>Bild %1 macht die Tabelle zu lang. Korrigieren Sie fnum oder teilen Sie die Tabelle.</translation>
    </message>
    <message>
        <source>The recording has more than %1 points. Split it into shorter ones.</source>
        <translation>Die Aufnahme hat mehr als %1 Punkte. Teilen Sie sie in kürzere.</translation>
    </message>
    <message>
        <source>Triangulating</source>
        <translation>Wird trianguliert</translation>
    </message>
    <message>
        <source>The GPU has too little free memory for the detector. Close other programs that use it, or choose the device cpu.</source>
        <translation>Die GPU hat zu wenig freien Speicher für den Detektor. Schließen Sie andere Programme, die sie nutzen, oder wählen Sie das Gerät cpu.</translation>
    </message>
    <message>
        <source>this checkpoint does not match its network: it lacks %1. Choose a checkpoint of that network.</source>
        <translation>Dieser Checkpoint passt nicht zu seinem Netz: Es fehlt %1. Wählen Sie einen Checkpoint dieses Netzes.</translation>
    </message>
    <message>
        <source>this HRNet has %1 keypoints in SuperAnimal&apos;s head, which matches none of its vocabularies. Choose a SuperAnimal hrnet_w32 checkpoint.</source>
        <translation>Dieses HRNet hat %1 Körperpunkte im SuperAnimal-Kopf, was zu keinem seiner Vokabulare passt. Wählen Sie einen hrnet_w32-Checkpoint von SuperAnimal.</translation>
    </message>
    <message>
        <source>The GPU has too little free memory for even one animal. Close other programs that use it, or choose the device cpu.</source>
        <translation>Die GPU hat selbst für ein Tier zu wenig freien Speicher. Schließen Sie andere Programme, die sie nutzen, oder wählen Sie das Gerät cpu.</translation>
    </message>
    <message>
        <source>this checkpoint does not match %1: %2. Choose a checkpoint of that network.</source>
        <translation>Dieser Checkpoint passt nicht zu %1: %2. Wählen Sie einen Checkpoint dieses Netzes.</translation>
    </message>
    <message>
        <source>it lacks %1</source>
        <translation>es fehlt %1</translation>
    </message>
    <message>
        <source>%1 has the shape %2 instead of %3</source>
        <translation>%1 hat die Form %2 statt %3</translation>
    </message>
    <message>
        <source>%1 holds values that are no numbers, so the file is damaged or its training diverged. Choose another checkpoint.</source>
        <translation>%1 enthält Werte, die keine Zahlen sind; die Datei ist beschädigt, oder das Training ist divergiert. Wählen Sie einen anderen Checkpoint.</translation>
    </message>
    <message>
        <source>it also holds %1</source>
        <translation>er enthält außerdem %1</translation>
    </message>
    <message>
        <source>There is no device &quot;%1&quot;. Choose auto, cpu, cuda or cuda:N.</source>
        <translation>Es gibt kein Gerät „%1“. Wählen Sie auto, cpu, cuda oder cuda:N.</translation>
    </message>
    <message>
        <source>The device %1 is not available: LibTorch sees %2 CUDA devices. Choose cpu, or install the NVIDIA driver and build with the CUDA LibTorch.</source>
        <translation>Das Gerät %1 ist nicht verfügbar: LibTorch sieht %2 CUDA-Geräte. Wählen Sie cpu oder installieren Sie den NVIDIA-Treiber und kompilieren Sie mit LibTorch für CUDA.</translation>
    </message>
    <message>
        <source>This processor cannot compute in bfloat16. Choose the precision auto or float32.</source>
        <translation>Dieser Prozessor kann nicht in bfloat16 rechnen. Wählen Sie die Genauigkeit auto oder float32.</translation>
    </message>
    <message>
        <source>float16 needs a GPU. Choose the precision auto or float32.</source>
        <translation>float16 braucht eine GPU. Wählen Sie die Genauigkeit auto oder float32.</translation>
    </message>
    <message>
        <source>int8 needs the device cpu and a LibTorch with oneDNN. Choose the precision auto.</source>
        <translation>int8 braucht das Gerät cpu und ein LibTorch mit oneDNN. Wählen Sie die Genauigkeit auto.</translation>
    </message>
    <message>
        <source>There is no precision &quot;%1&quot;. Choose auto, float32, bfloat16, float16 or int8.</source>
        <translation>Es gibt keine Genauigkeit „%1“. Wählen Sie auto, float32, bfloat16, float16 oder int8.</translation>
    </message>
    <message>
        <source>GPU (%1), %2</source>
        <translation>GPU (%1), %2</translation>
    </message>
    <message>
        <source>CPU, 1 thread, %1</source>
        <translation>CPU, 1 Thread, %1</translation>
    </message>
    <message>
        <source>CPU, %1 threads, %2</source>
        <translation>CPU, %1 Threads, %2</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>eine Liste von Zahlen</translation>
    </message>
    <message>
        <source>a list of names</source>
        <translation>eine Liste von Namen</translation>
    </message>
    <message>
        <source>the setting %1 %2</source>
        <translation>Die Einstellung %1 %2</translation>
    </message>
    <message>
        <source>must be %1. Correct it, or copy the model again.</source>
        <translation>muss %1 sein. Korrigieren Sie das oder kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>is missing; it must be %1. Add it, or copy the model again.</source>
        <translation>fehlt; sie muss %1 sein. Ergänzen Sie sie oder kopieren Sie das Modell erneut.</translation>
    </message>
    <message>
        <source>a network that is not DeepLabCut&apos;s</source>
        <translation>ein Netz, das nicht von DeepLabCut stammt</translation>
    </message>
    <message>
        <source>a ResNet pose model</source>
        <translation>ein ResNet-Posenmodell</translation>
    </message>
    <message>
        <source>an RTMPose model</source>
        <translation>ein RTMPose-Modell</translation>
    </message>
    <message>
        <source>an SSDLite detector</source>
        <translation>einen SSDLite-Detektor</translation>
    </message>
    <message>
        <source>this checkpoint holds %1, where an HRNet or a Faster R-CNN is needed. Choose another.</source>
        <translation>Dieser Checkpoint enthält %1; nötig ist aber ein HRNet oder ein Faster R-CNN. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>is %1, and Pugmark builds only %2. Run this model in DeepLabCut.</source>
        <translation>ist %1, doch Pugmark baut nur %2 auf. Führen Sie dieses Modell in DeepLabCut aus.</translation>
    </message>
    <message>
        <source>this backbone is not whole: it lacks %1. Choose another one.</source>
        <translation>Dieses Backbone ist unvollständig: Es fehlt %1. Wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>asks for a confidence that Pugmark does not compute. Run without --exact.</source>
        <translation>verlangt eine Konfidenz, die Pugmark nicht berechnet. Starten Sie ohne --exact.</translation>
    </message>
    <message>
        <source>The GPU has too little free memory for RTMPose. Close other programs that use it, or choose the device cpu.</source>
        <translation>Die GPU hat zu wenig freien Speicher für RTMPose. Schließen Sie andere Programme, die sie nutzen, oder wählen Sie das Gerät cpu.</translation>
    </message>
    <message>
        <source>is true, and Pugmark builds only the network without it. Run this model in DeepLabCut.</source>
        <translation>ist true, doch Pugmark baut das Netz nur ohne sie auf. Führen Sie dieses Modell in DeepLabCut aus.</translation>
    </message>
    <message>
        <source>does not divide model.neck.dim. Use the file that the model was trained with.</source>
        <translation>ist kein Teiler von model.neck.dim. Verwenden Sie die Datei, mit der das Modell trainiert wurde.</translation>
    </message>
    <message>
        <source>is not two numbers that divide a quarter of the crop&apos;s height and width. Use the file that the model was trained with.</source>
        <translation>besteht nicht aus zwei Zahlen, die ein Viertel von Höhe und Breite des Ausschnitts teilen. Verwenden Sie die Datei, mit der das Modell trainiert wurde.</translation>
    </message>
    <message>
        <source>DLCRNet joins keypoints to animals, so it needs at least two. Choose another network.</source>
        <translation>DLCRNet verknüpft Körperpunkte zu Tieren und braucht daher mindestens zwei. Wählen Sie ein anderes Netz.</translation>
    </message>
    <message>
        <source>its head is not DLCRNet&apos;s usual one, so its keypoints cannot be changed. Train it with the keypoints that it has, or start from ImageNet.</source>
        <translation>Der Kopf ist nicht der übliche von DLCRNet, daher lassen sich die Körperpunkte nicht ändern. Trainieren Sie mit den vorhandenen Körperpunkten oder beginnen Sie mit ImageNet.</translation>
    </message>
    <message>
        <source>must be the numbers of two keypoints. Use the file that DeepLabCut wrote.</source>
        <translation>muss aus den Nummern zweier Körperpunkte bestehen. Verwenden Sie die von DeepLabCut geschriebene Datei.</translation>
    </message>
    <message>
        <source>lists no pair of keypoints. Use the file that DeepLabCut wrote, for a model with at least two keypoints.</source>
        <translation>nennt kein Paar von Körperpunkten. Verwenden Sie die von DeepLabCut geschriebene Datei für ein Modell mit mindestens zwei Körperpunkten.</translation>
    </message>
    <message>
        <source>must lie between 0 and 1000. DeepLabCut&apos;s own is %1.</source>
        <translation>muss zwischen 0 und 1000 liegen. DeepLabCut verwendet %1.</translation>
    </message>
    <message>
        <source>needs a locref_config and a paf_config with the layers of its heatmap_config. Use the file that DeepLabCut wrote.</source>
        <translation>braucht locref_config und paf_config mit den Schichten von heatmap_config. Verwenden Sie die von DeepLabCut geschriebene Datei.</translation>
    </message>
    <message>
        <source>is not followed. Remove it, and give its height as --heights.</source>
        <translation>wird nicht befolgt. Entfernen Sie sie und geben Sie ihre Höhe als --heights an.</translation>
    </message>
    <message>
        <source>the predictions from frame %1 on are damaged. The labels are not affected. Analyze the video again.</source>
        <translation>Die Vorhersagen ab Bild %1 sind beschädigt. Die Markierungen sind nicht betroffen. Analysieren Sie das Video erneut.</translation>
    </message>
    <message>
        <source>A name cannot be empty. Type one.</source>
        <translation>Ein Name darf nicht leer sein. Geben Sie einen ein.</translation>
    </message>
    <message>
        <source>The name “%1” is used twice. Choose another.</source>
        <translation>Der Name „%1“ kommt doppelt vor. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>A link or a left/right pair needs two different points. Choose two.</source>
        <translation>Eine Verbindung oder ein Links-rechts-Paar braucht zwei verschiedene Punkte. Wählen Sie zwei.</translation>
    </message>
    <message>
        <source>“%1” is in a left/right pair already. Remove that pair first.</source>
        <translation>„%1“ gehört schon zu einem Links-rechts-Paar. Entfernen Sie dieses zuerst.</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is missing. Install it (libqt6sql6-sqlite on Debian).</source>
        <translation>Der SQLite-Treiber von Qt fehlt. Installieren Sie ihn (unter Debian libqt6sql6-sqlite).</translation>
    </message>
    <message>
        <source>this project is damaged (%1). Go back to a copy of it.</source>
        <translation>Dieses Projekt ist beschädigt (%1). Greifen Sie auf eine Kopie zurück.</translation>
    </message>
    <message>
        <source>the disk is full. Free some space, or save the project elsewhere.</source>
        <translation>Der Datenträger ist voll. Schaffen Sie Platz oder speichern Sie das Projekt anderswo.</translation>
    </message>
    <message>
        <source>the disk failed, is full or is no longer connected. Check it and try again, or save the project elsewhere.</source>
        <translation>Der Datenträger ist defekt, voll oder nicht mehr verbunden. Prüfen Sie ihn und versuchen Sie es erneut oder speichern Sie das Projekt anderswo.</translation>
    </message>
    <message>
        <source>the project or its folder is read-only, or has been moved. Check its permissions, or save the project elsewhere.</source>
        <translation>Das Projekt oder sein Ordner ist schreibgeschützt oder wurde verschoben. Prüfen Sie die Zugriffsrechte oder speichern Sie das Projekt anderswo.</translation>
    </message>
    <message>
        <source>another program is using this project. Close it there and try again.</source>
        <translation>Ein anderes Programm verwendet dieses Projekt. Schließen Sie es dort und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>its pictures are packed inside it. Convert it to a DeepLabCut project and import that.</source>
        <translation>Die Bilder sind in die Datei eingebettet. Wandeln Sie sie in ein DeepLabCut-Projekt um und importieren Sie dieses.</translation>
    </message>
    <message>
        <source>it has no picture “%1”. Check the label file.</source>
        <translation>Darin gibt es kein Bild „%1“. Prüfen Sie die Markierungsdatei.</translation>
    </message>
    <message>
        <source>this project is already open on %1. Close it there, or open it read-only.</source>
        <translation>Dieses Projekt ist schon auf %1 geöffnet. Schließen Sie es dort oder öffnen Sie es schreibgeschützt.</translation>
    </message>
    <message>
        <source>another computer</source>
        <translation>einem anderen Computer</translation>
    </message>
    <message>
        <source>this is the open project itself. Choose another name for the copy.</source>
        <translation>Dies ist das geöffnete Projekt selbst. Wählen Sie einen anderen Namen für die Kopie.</translation>
    </message>
    <message>
        <source>the folder is read-only or its disk is full. Choose another folder.</source>
        <translation>Der Ordner ist schreibgeschützt oder sein Datenträger voll. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>this file cannot be read. Check its permissions.</source>
        <translation>Diese Datei ist nicht lesbar. Prüfen Sie die Zugriffsrechte.</translation>
    </message>
    <message>
        <source>this is not a Pugmark project. Choose a .pugmark file that Pugmark saved.</source>
        <translation>Dies ist kein Pugmark-Projekt. Wählen Sie eine von Pugmark gespeicherte .pugmark-Datei.</translation>
    </message>
    <message>
        <source>A bout needs a behavior, and at least one frame between 0 and %1. Check “%2” at frame %3.</source>
        <translation>Eine Episode braucht ein Verhalten und mindestens ein Bild zwischen 0 und %1. Prüfen Sie „%2“ bei Bild %3.</translation>
    </message>
    <message>
        <source>this project is open read-only. Save it under another name or in another folder to edit it.</source>
        <translation>Dieses Projekt ist schreibgeschützt geöffnet. Speichern Sie es zum Bearbeiten unter anderem Namen oder in einem anderen Ordner.</translation>
    </message>
    <message>
        <source>this project was changed elsewhere. Open it again, or save yours under another name.</source>
        <translation>Dieses Projekt wurde anderswo geändert. Öffnen Sie es erneut oder speichern Sie Ihre Fassung unter anderem Namen.</translation>
    </message>
    <message>
        <source>the open project is no longer there. Save it under another name.</source>
        <translation>Das geöffnete Projekt ist nicht mehr vorhanden. Speichern Sie es unter anderem Namen.</translation>
    </message>
    <message>
        <source>the table “%1” has an impossible value</source>
        <translation>die Tabelle „%1“ enthält einen unmöglichen Wert</translation>
    </message>
    <message>
        <source>its skeleton or individuals are impossible</source>
        <translation>Skelett oder Individuen sind ungültig</translation>
    </message>
    <message>
        <source>this is not a folder. Choose the folder of images.</source>
        <translation>Dies ist kein Ordner. Wählen Sie den Bilderordner.</translation>
    </message>
    <message>
        <source>this is not a file. Choose the video.</source>
        <translation>Dies ist keine Datei. Wählen Sie das Video.</translation>
    </message>
    <message>
        <source>the project has it already, with labels or behavior work of its own. Choose another.</source>
        <translation>Ist schon im Projekt, mit eigenen Markierungen oder Verhaltensdaten. Treffen Sie eine andere Wahl.</translation>
    </message>
    <message>
        <source>its frame numbers are not between 0 and %1. Check that it is the right file.</source>
        <translation>Die Bildnummern liegen nicht zwischen 0 und %1. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>the project is no longer there. Open it where it is now.</source>
        <translation>Das Projekt ist nicht mehr dort. Öffnen Sie es an seinem neuen Ort.</translation>
    </message>
    <message>
        <source>Reading predictions</source>
        <translation>Vorhersagen werden gelesen</translation>
    </message>
    <message>
        <source>reading was stopped.</source>
        <translation>Das Lesen wurde gestoppt.</translation>
    </message>
    <message>
        <source>a newer Pugmark made this project (format %1; this one reads up to %2). Update Pugmark.</source>
        <translation>Dieses Projekt stammt von einem neueren Pugmark (Format %1; diese Version liest bis %2). Aktualisieren Sie Pugmark.</translation>
    </message>
    <message>
        <source>its tables are not Pugmark&apos;s</source>
        <translation>die Tabellen stammen nicht von Pugmark</translation>
    </message>
    <message>
        <source>Carrying the points</source>
        <translation>Punkte werden übertragen</translation>
    </message>
    <message>
        <source>Evenly spaced</source>
        <translation>Gleichmäßig verteilt</translation>
    </message>
    <message>
        <source>Comparing frames</source>
        <translation>Bilder werden verglichen</translation>
    </message>
    <message>
        <source>A different look</source>
        <translation>Anderes Aussehen</translation>
    </message>
    <message>
        <source>Judging the predictions</source>
        <translation>Vorhersagen werden bewertet</translation>
    </message>
    <message>
        <source>Low confidence: %1</source>
        <translation>Geringe Konfidenz: %1</translation>
    </message>
    <message>
        <source>Jump: %1</source>
        <translation>Sprung: %1</translation>
    </message>
    <message>
        <source>Odd length: %1 to %2</source>
        <translation>Auffällige Länge: %1 bis %2</translation>
    </message>
    <message>
        <source>Looking for swaps</source>
        <translation>Vertauschungen werden gesucht</translation>
    </message>
    <message>
        <source>it has %1 frames, and none in the range that was asked for.</source>
        <translation>Es gibt %1 Bilder, aber keines im angeforderten Bereich.</translation>
    </message>
    <message>
        <source>%1 sees no animal in it with a confidence of %2, so it has nothing to learn from. Label about ten frames and train instead.</source>
        <translation>%1 sieht darin kein Tier mit einer Konfidenz von %2 und hat daher nichts zu lernen. Markieren Sie stattdessen etwa zehn Bilder und trainieren Sie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is mapped to &quot;%2&quot;, which the model does not have. Choose among %3.</source>
        <translation>„%1“ ist „%2“ zugeordnet, was es im Modell nicht gibt. Zur Wahl stehen: %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; both stand for %3. Leave one out with --map &quot;%2=&quot;.</source>
        <translation>„%1“ und „%2“ stehen beide für %3. Lassen Sie eines mit --map &quot;%2=&quot; weg.</translation>
    </message>
    <message>
        <source>fewer than two of its points (%1) match the model&apos;s (%2). Pair them with --map LABEL=KEYPOINT, or for another kind of animal use --method transfer.</source>
        <translation>Weniger als zwei der Punkte (%1) passen zu denen des Modells (%2). Ordnen Sie sie mit --map LABEL=KEYPOINT zu oder verwenden Sie für eine andere Tierart --method transfer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; maps nothing. Write LABEL=KEYPOINT, such as back=mouse_center.</source>
        <translation>„%1“ ordnet nichts zu. Schreiben Sie LABEL=KEYPOINT, etwa back=mouse_center.</translation>
    </message>
    <message>
        <source>The labels have names of a mouse seen from above, so the model gets all 27 of those points. For the labels&apos; own points, or another animal, give --vocabulary labels.</source>
        <translation>Die Markierungen tragen Namen für eine Maus von oben, daher erhält das Modell alle 27 dieser Punkte. Für die eigenen Punkte der Markierungen oder ein anderes Tier geben Sie --vocabulary labels an.</translation>
    </message>
    <message>
        <source>%1: labels without a keypoint of their name were matched by position (+ marks a new keypoint): %2. Correct any with --map.</source>
        <translation>%1: Markierungen ohne gleichnamigen Körperpunkt wurden nach Position zugeordnet (+ steht für einen neuen Körperpunkt): %2. Korrigieren Sie bei Bedarf mit --map.</translation>
    </message>
    <message>
        <source>fewer than two of its points are left to train on. Leave fewer out.</source>
        <translation>Zum Trainieren bleiben weniger als zwei Punkte. Lassen Sie weniger weg.</translation>
    </message>
    <message>
        <source>fewer than two of its points (%1) match the model&apos;s (%2). Pair them in the table (--map LABEL=KEYPOINT), or for another kind of animal train a new model (--method transfer).</source>
        <translation>Weniger als zwei der Punkte (%1) passen zu denen des Modells (%2). Ordnen Sie sie in der Tabelle zu (--map LABEL=KEYPOINT) oder trainieren Sie für eine andere Tierart ein neues Modell (--method transfer).</translation>
    </message>
    <message>
        <source>composed scenes train only compact models with the 27 points of a mouse seen from above. Start from %1.</source>
        <translation>Zusammengesetzte Szenen trainieren nur kompakte Modelle mit den 27 Punkten einer Maus von oben. Beginnen Sie mit %1.</translation>
    </message>
    <message>
        <source>its labels in %1 lie outside the picture. Was it resized after labelling?</source>
        <translation>Die Markierungen in %1 liegen außerhalb des Bildes. Wurde es nach dem Markieren skaliert?</translation>
    </message>
    <message>
        <source>Preparing the pictures of %1</source>
        <translation>Bilder von %1 werden vorbereitet</translation>
    </message>
    <message>
        <source>%1: %2 of %3 pictures are left out, as too few of their points are placed to tell the animal&apos;s size.</source>
        <translation>%1: %2 von %3 Bildern werden weggelassen, da zu wenige Punkte gesetzt sind, um die Größe des Tieres zu bestimmen.</translation>
    </message>
    <message>
        <source>%1: the model has no keypoint for %2. To use one, give --map LABEL=KEYPOINT.</source>
        <translation>%1: Das Modell hat keinen Körperpunkt für %2. Um einen zu verwenden, geben Sie --map LABEL=KEYPOINT an.</translation>
    </message>
    <message>
        <source>this is a folder. Name the videos in it.</source>
        <translation>Dies ist ein Ordner. Nennen Sie die Videos darin.</translation>
    </message>
    <message>
        <source>Labelling with %1</source>
        <translation>Wird mit %1 markiert</translation>
    </message>
    <message>
        <source>%1 is sure of an animal in only %2 frames, and teaching needs %3. Choose a model that works on these videos, or label some frames and train instead.</source>
        <translation>%1 erkennt nur in %2 Bildern sicher ein Tier; zum Destillieren sind %3 nötig. Wählen Sie ein Modell, das bei diesen Videos funktioniert, oder markieren Sie einige Bilder und trainieren Sie.</translation>
    </message>
    <message>
        <source>On %1 frames that it did not learn from, it finds none of the teacher&apos;s animals.</source>
        <translation>In %1 Bildern, aus denen es nicht gelernt hat, findet es keines der Tiere des Lehrermodells.</translation>
    </message>
    <message>
        <source>On %1 frames that it did not learn from, it finds %2 of the teacher&apos;s %3 animals, and its points lie a median of %4 pixels from the teacher&apos;s (%5% of the animal&apos;s size; mean %6).</source>
        <translation>In %1 Bildern, aus denen es nicht gelernt hat, findet es %2 der %3 Tiere des Lehrermodells, und seine Punkte liegen im Median %4 Pixel neben dessen Punkten (%5 % der Tiergröße; Mittel %6).</translation>
    </message>
    <message>
        <source>It analyses %1 frames a second, and its pose network is %2 times as fast as the teacher&apos;s.</source>
        <translation>Es analysiert %1 Bilder pro Sekunde, und sein Posennetz ist %2-mal so schnell wie das des Lehrermodells.</translation>
    </message>
    <message>
        <source>Evaluating %1</source>
        <translation>%1 wird bewertet</translation>
    </message>
    <message>
        <source>it has no labels. Label about ten frames first.</source>
        <translation>Enthält keine Markierungen. Markieren Sie zuerst etwa zehn Bilder.</translation>
    </message>
    <message>
        <source>no point is placed in any of its pictures. Label about ten frames first.</source>
        <translation>In keinem Bild ist ein Punkt gesetzt. Markieren Sie zuerst etwa zehn Bilder.</translation>
    </message>
    <message>
        <source>%1 of its %2 labelled pictures are missing. The first is in %3. Put them back, or remove their labels.</source>
        <translation>%1 der %2 markierten Bilder fehlen. Das erste gehört zu %3. Legen Sie sie zurück oder entfernen Sie ihre Markierungen.</translation>
    </message>
    <message>
        <source>only one frame is labelled, and training needs two at the least. About ten, in different postures, give a useful model.</source>
        <translation>Nur ein Bild ist markiert; das Training braucht mindestens zwei. Etwa zehn in verschiedenen Haltungen ergeben ein brauchbares Modell.</translation>
    </message>
    <message>
        <source>a single point does not tell an animal&apos;s size. Place two or more, far apart, in each frame.</source>
        <translation>Ein einzelner Punkt verrät nicht die Größe eines Tieres. Setzen Sie in jedem Bild mindestens zwei weit auseinander.</translation>
    </message>
    <message>
        <source>Training diverged at step %1: the loss went from %2 to %3, so no new model was written. Try a tenth of the learning rate, which was %4.</source>
        <translation>Das Training ist bei Schritt %1 divergiert: Der Verlust ging von %2 auf %3, daher wurde kein neues Modell gespeichert. Versuchen Sie ein Zehntel der bisherigen Lernrate von %4.</translation>
    </message>
    <message>
        <source>Training the pose network</source>
        <translation>Posennetz wird trainiert</translation>
    </message>
    <message>
        <source>Training the detector</source>
        <translation>Detektor wird trainiert</translation>
    </message>
    <message>
        <source>Matching keypoints</source>
        <translation>Körperpunkte werden zugeordnet</translation>
    </message>
    <message>
        <source>no point is placed in it, so there is nothing to match. Label some frames first.</source>
        <translation>Darin ist kein Punkt gesetzt, daher lässt sich nichts zuordnen. Markieren Sie zuerst einige Bilder.</translation>
    </message>
    <message>
        <source>%1: %2 finds only %3 of %4 labelled animals, so no point is matched by its position. For another kind of animal or view, train by transfer.</source>
        <translation>%1: %2 findet nur %3 von %4 markierten Tieren, daher wird kein Punkt nach Position zugeordnet. Verwenden Sie für eine andere Tierart oder Ansicht Transferlernen.</translation>
    </message>
    <message>
        <source>none of the frames that were tried can be decoded. Leave this video out.</source>
        <translation>Keines der geprüften Bilder lässt sich dekodieren. Lassen Sie dieses Video weg.</translation>
    </message>
    <message>
        <source>%1 is not used: only replay and composed scenes learn from unlabelled videos.</source>
        <translation>%1 wird nicht verwendet: Nur Replay und zusammengesetzte Szenen lernen aus unmarkierten Videos.</translation>
    </message>
    <message>
        <source>no picture has an animal with enough points to train on. Label at least its nose and the base of its tail.</source>
        <translation>Kein Bild zeigt ein Tier mit genug Punkten zum Trainieren. Markieren Sie mindestens Nase und Schwanzansatz.</translation>
    </message>
    <message>
        <source>this folder is not empty. Choose a new one, or give --overwrite.</source>
        <translation>Dieser Ordner ist nicht leer. Wählen Sie einen neuen oder geben Sie --overwrite an.</translation>
    </message>
    <message>
        <source>another run is training into this folder. Wait for it, or choose a new folder.</source>
        <translation>Ein anderer Lauf trainiert in diesem Ordner. Warten Sie ihn ab oder wählen Sie einen neuen Ordner.</translation>
    </message>
    <message>
        <source>it has no SuperAnimalConversionTables. Choose another table, or let Pugmark match the points.</source>
        <translation>Enthält keine SuperAnimalConversionTables. Wählen Sie eine andere Tabelle oder lassen Sie Pugmark die Punkte zuordnen.</translation>
    </message>
    <message>
        <source>its first row must name the columns: one of labels, such as gt, and MasterName.</source>
        <translation>Die erste Zeile muss die Spalten nennen: eine für Markierungen, etwa gt, und MasterName.</translation>
    </message>
    <message>
        <source>a conversion table has %1 rows at most. Choose another file.</source>
        <translation>Eine Zuordnungstabelle hat höchstens %1 Zeilen. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>line %1 has %2 cells, but the first row has %3. Give it one for each column.</source>
        <translation>Zeile %1 hat %2 Zellen, die erste Zeile aber %3. Geben Sie ihr eine je Spalte.</translation>
    </message>
    <message>
        <source>line %1 gives &quot;%2&quot; a second keypoint. Keep one of its rows.</source>
        <translation>Zeile %1 gibt „%2“ einen zweiten Körperpunkt. Behalten Sie nur eine der Zeilen.</translation>
    </message>
    <message>
        <source>Predicting unlabelled points in %1</source>
        <translation>Unmarkierte Punkte in %1 werden vorhergesagt</translation>
    </message>
    <message>
        <source>Labelling %1</source>
        <translation>%1 wird markiert</translation>
    </message>
    <message>
        <source>this folder holds no unfinished training run. Start a new one.</source>
        <translation>Dieser Ordner enthält keinen unvollendeten Trainingslauf. Starten Sie einen neuen.</translation>
    </message>
    <message>
        <source>it names no method or no labels. Start a new run.</source>
        <translation>Nennt keine Methode oder keine Markierungen. Starten Sie einen neuen Lauf.</translation>
    </message>
    <message>
        <source>the labels or the starting model have changed since this run was stopped, so it cannot go on. Start a new run.</source>
        <translation>Die Markierungen oder das Ausgangsmodell haben sich seit dem Stopp dieses Laufs geändert; er lässt sich daher nicht fortsetzen. Starten Sie einen neuen Lauf.</translation>
    </message>
    <message>
        <source>this is not the state of a training run. Start a new run.</source>
        <translation>Dies ist nicht der Zustand eines Trainingslaufs. Starten Sie einen neuen Lauf.</translation>
    </message>
    <message>
        <source>drawing the sample was stopped.</source>
        <translation>Das Zeichnen des Beispiels wurde gestoppt.</translation>
    </message>
    <message>
        <source>Drawing the synthetic sample</source>
        <translation>Synthetisches Beispiel wird gezeichnet</translation>
    </message>
    <message>
        <source>Give --backbone %1.</source>
        <translation>Geben Sie --backbone %1 an.</translation>
    </message>
    <message>
        <source>Give --model with a model that has the backbone %1, --backbone with timm&apos;s ImageNet weights of it, or --backbone %2 for random weights.</source>
        <translation>Geben Sie --model mit einem Modell mit dem Backbone %1 an, --backbone mit dessen ImageNet-Gewichten von timm oder --backbone %2 für Zufallsgewichte.</translation>
    </message>
    <message>
        <source>--backbone %1 needs a --network that can start from random weights: a ResNet, an HRNet, RTMPose or AnimalTokenPose.</source>
        <translation>--backbone %1 braucht ein --network, das mit Zufallsgewichten beginnen kann: ResNet, HRNet, RTMPose oder AnimalTokenPose.</translation>
    </message>
    <message>
        <source>A new %1 needs a start. %2</source>
        <translation>Ein neues %1 braucht eine Basis. %2</translation>
    </message>
    <message>
        <source>Pugmark runs this network (%1), but cannot train or adapt it. Start from another model, or teach a compact one from this with `pugmark distil`.</source>
        <translation>Pugmark führt dieses Netz (%1) aus, kann es aber weder trainieren noch anpassen. Beginnen Sie mit einem anderen Modell oder erzeugen Sie mit `pugmark distil` ein kompaktes daraus.</translation>
    </message>
    <message>
        <source>a new %1 cannot start from this %2. %3</source>
        <translation>Ein neues %1 kann nicht von diesem %2 ausgehen. %3</translation>
    </message>
    <message>
        <source>%1 sees whole frames and has no detector. Leave out --detector.</source>
        <translation>%1 betrachtet ganze Bilder und hat keinen Detektor. Lassen Sie --detector weg.</translation>
    </message>
    <message>
        <source>For this network, --input-size is a multiple of 32, not %1.</source>
        <translation>Für dieses Netz muss --input-size ein Vielfaches von 32 sein, nicht %1.</translation>
    </message>
    <message>
        <source>its head was made for crops of one size. Leave out --input-size, or give --network for a new head.</source>
        <translation>Der Kopf ist für Ausschnitte einer festen Größe gebaut. Lassen Sie --input-size weg oder geben Sie für einen neuen Kopf --network an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is to be a new keypoint &quot;%2&quot;, but the model has one of that name. Choose another name, or pair the two.</source>
        <translation>„%1“ soll ein neuer Körperpunkt „%2“ werden, aber das Modell hat schon einen dieses Namens. Wählen Sie einen anderen Namen oder ordnen Sie beide einander zu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is mapped to &quot;%2&quot;, which the model does not have. Write &quot;+%2&quot; for a new keypoint, or choose among %3.</source>
        <translation>„%1“ ist „%2“ zugeordnet, was es im Modell nicht gibt. Schreiben Sie „+%2“ für einen neuen Körperpunkt oder wählen Sie aus %3.</translation>
    </message>
    <message>
        <source>a model can have %1 keypoints at most. Leave some out.</source>
        <translation>Ein Modell kann höchstens %1 Körperpunkte haben. Lassen Sie einige weg.</translation>
    </message>
    <message>
        <source>A flip test needs to know which points change sides in a mirror. Name them in pairs, such as left_paw and right_paw, and label both; or train without it.</source>
        <translation>Ein Spiegeltest muss wissen, welche Punkte beim Spiegeln die Seite wechseln. Benennen Sie sie paarweise, etwa left_paw und right_paw, und markieren Sie beide, oder trainieren Sie ohne ihn.</translation>
    </message>
    <message>
        <source>The validation error rose from %1 to %2 pixels. Check the labels and their keypoints, or try a lower learning rate.</source>
        <translation>Der Validierungsfehler ist von %1 auf %2 Pixel gestiegen. Prüfen Sie die Markierungen und ihre Körperpunkte oder versuchen Sie eine kleinere Lernrate.</translation>
    </message>
    <message>
        <source>--backbone is for a new model. Give --method transfer too.</source>
        <translation>--backbone gilt für ein neues Modell. Geben Sie auch --method transfer an.</translation>
    </message>
    <message>
        <source>--network is one of %1, not %2.</source>
        <translation>--network erwartet einen der Werte %1, nicht %2.</translation>
    </message>
    <message>
        <source>--network is for a new model. Give --method transfer too.</source>
        <translation>--network gilt für ein neues Modell. Geben Sie auch --method transfer an.</translation>
    </message>
    <message>
        <source>Composed scenes have crops of their own. Leave out --crop-augmentation.</source>
        <translation>Zusammengesetzte Szenen haben eigene Ausschnitte. Lassen Sie --crop-augmentation weg.</translation>
    </message>
    <message>
        <source>--method transfer starts from --backbone or from --model. Leave one out.</source>
        <translation>--method transfer geht von --backbone oder von --model aus. Lassen Sie eines weg.</translation>
    </message>
    <message>
        <source>--input-size is a multiple of 16, from 32 to 1024, not %1.</source>
        <translation>--input-size muss ein Vielfaches von 16 zwischen 32 und 1024 sein, nicht %1.</translation>
    </message>
    <message>
        <source>Pugmark runs the detector %1, but cannot train it.</source>
        <translation>Pugmark führt den Detektor %1 aus, kann ihn aber nicht trainieren.</translation>
    </message>
    <message>
        <source>This network sees whole frames and has no detector. Leave out the detector steps.</source>
        <translation>Dieses Netz betrachtet ganze Bilder und hat keinen Detektor. Lassen Sie die Detektorschritte weg.</translation>
    </message>
    <message>
        <source>Leave out the detector steps, or give --detector starter-mouse for one that learns.</source>
        <translation>Lassen Sie die Detektorschritte weg oder geben Sie für einen lernfähigen Detektor --detector starter-mouse an.</translation>
    </message>
    <message>
        <source>It stays as it is. If it misses your animals, give --detector starter-mouse.</source>
        <translation>Er bleibt unverändert. Übersieht er Ihre Tiere, geben Sie --detector starter-mouse an.</translation>
    </message>
    <message>
        <source>%1: the %2 frames of %3, out of %4, are held out for validation and not learnt from. To learn from them too, set the validation share to 0.</source>
        <translation>%1: Die %2 Bilder aus %3 (von insgesamt %4) werden zur Validierung zurückgehalten und nicht gelernt. Um auch aus ihnen zu lernen, setzen Sie den Validierungsanteil auf 0.</translation>
    </message>
    <message>
        <source>this record of a training run is damaged. Restore or delete it.</source>
        <translation>Dieses Protokoll eines Trainingslaufs ist beschädigt. Stellen Sie es wieder her oder löschen Sie es.</translation>
    </message>
    <message>
        <source>this record of a training run is from a newer Pugmark. Update Pugmark.</source>
        <translation>Dieses Protokoll eines Trainingslaufs stammt von einem neueren Pugmark. Aktualisieren Sie Pugmark.</translation>
    </message>
    <message>
        <source>This FFmpeg was built without the input device %1. Install Debian&apos;s.</source>
        <translation>Dieses FFmpeg wurde ohne das Eingabegerät %1 kompiliert. Installieren Sie das von Debian.</translation>
    </message>
    <message>
        <source>Cameras need FFmpeg&apos;s libavdevice, which cannot be loaded (%1). Install the package libavdevice%2.</source>
        <translation>Kameras brauchen libavdevice von FFmpeg, das sich nicht laden lässt (%1). Installieren Sie das Paket libavdevice%2.</translation>
    </message>
    <message>
        <source>you may not use this camera. Ask to be added to the group &quot;video&quot;, and log in again.</source>
        <translation>Sie dürfen diese Kamera nicht verwenden. Lassen Sie sich in die Gruppe „video“ aufnehmen und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>another program is using this camera. Close that program.</source>
        <translation>Ein anderes Programm verwendet diese Kamera. Schließen Sie es.</translation>
    </message>
    <message>
        <source>this is no camera, or it cannot deliver such pictures (%1). `pugmark live --list` shows the cameras; try one without a size, a rate or MJPEG.</source>
        <translation>Dies ist keine Kamera, oder sie kann solche Bilder nicht liefern (%1). `pugmark live --list` zeigt die Kameras; versuchen Sie es ohne Größe, Bildrate oder MJPEG.</translation>
    </message>
    <message>
        <source>Waiting for the first picture</source>
        <translation>Warten auf das erste Bild</translation>
    </message>
    <message>
        <source>stopped before the first picture came.</source>
        <translation>gestoppt, bevor das erste Bild kam.</translation>
    </message>
    <message>
        <source>FFmpeg cannot decode this camera&apos;s pictures. Try it with MJPEG.</source>
        <translation>FFmpeg kann die Bilder dieser Kamera nicht dekodieren. Versuchen Sie es mit MJPEG.</translation>
    </message>
    <message>
        <source>the camera stopped sending pictures (%1). Check its cable.</source>
        <translation>Die Kamera sendet keine Bilder mehr (%1). Prüfen Sie das Kabel.</translation>
    </message>
    <message>
        <source>the camera&apos;s pictures cannot be decoded. Check its cable, or try another size.</source>
        <translation>Die Bilder der Kamera lassen sich nicht dekodieren. Prüfen Sie das Kabel oder versuchen Sie eine andere Größe.</translation>
    </message>
    <message>
        <source>%1: the camera gives %2 x %3 at %4 frames a second, not what was asked. MJPEG often allows more.</source>
        <translation>%1: Die Kamera liefert %2 x %3 mit %4 Bildern pro Sekunde, nicht das Angeforderte. MJPEG erlaubt oft mehr.</translation>
    </message>
    <message>
        <source>this is not a regular file. Name a video or a folder of images.</source>
        <translation>Dies ist keine reguläre Datei. Nennen Sie ein Video oder einen Bilderordner.</translation>
    </message>
    <message>
        <source>this file is empty, so it is not a video. Copy it again from its source.</source>
        <translation>Diese Datei ist leer und daher kein Video. Kopieren Sie sie erneut von der Quelle.</translation>
    </message>
    <message>
        <source>this is not a video. Choose an MP4, AVI, MKV or MOV file, or a folder of images.</source>
        <translation>Dies ist kein Video. Wählen Sie eine MP4-, AVI-, MKV- oder MOV-Datei oder einen Bilderordner.</translation>
    </message>
    <message>
        <source>this video&apos;s header is damaged or missing, as when a recording or a copy is interrupted. Copy it again from its source, or repair it.</source>
        <translation>Der Header dieses Videos ist beschädigt oder fehlt, wie nach einer unterbrochenen Aufnahme oder Kopie. Kopieren Sie es erneut von der Quelle oder reparieren Sie es.</translation>
    </message>
    <message>
        <source>this is not a video: it has no picture track. Choose the camera&apos;s recording.</source>
        <translation>Dies ist kein Video: Es hat keine Bildspur. Wählen Sie die Aufnahme der Kamera.</translation>
    </message>
    <message>
        <source>its codec (%1) cannot be decoded. Convert the video to H.264.</source>
        <translation>Der Codec (%1) lässt sich nicht dekodieren. Wandeln Sie das Video in H.264 um.</translation>
    </message>
    <message>
        <source>it has changed since it was opened. Open it again.</source>
        <translation>Die Datei hat sich seit dem Öffnen geändert. Öffnen Sie sie erneut.</translation>
    </message>
    <message>
        <source>this folder holds no images. Choose a video, or a folder of PNG, JPEG, TIFF or BMP files.</source>
        <translation>Dieser Ordner enthält keine Bilder. Wählen Sie ein Video oder einen Ordner mit PNG-, JPEG-, TIFF- oder BMP-Dateien.</translation>
    </message>
    <message>
        <source>%1: only the first page of a TIFF stack is read. Save the pages as a folder of images or as a video.</source>
        <translation>%1: Von einem TIFF-Stapel wird nur die erste Seite gelesen. Speichern Sie die Seiten als Bilderordner oder Video.</translation>
    </message>
    <message>
        <source>this is not a picture. Choose a PNG, JPEG, TIFF or BMP file.</source>
        <translation>Dies ist kein Bild. Wählen Sie eine PNG-, JPEG-, TIFF- oder BMP-Datei.</translation>
    </message>
    <message>
        <source>this picture is damaged, of a rare kind, or over the limit of %1 pixels. Copy it again, or save it as a smaller PNG file.</source>
        <translation>Dieses Bild ist beschädigt, von seltener Art oder überschreitet die Grenze von %1 Pixeln. Kopieren Sie es erneut oder speichern Sie es als kleinere PNG-Datei.</translation>
    </message>
    <message>
        <source>it is over the limit of %1 frames. Split it into shorter videos.</source>
        <translation>Die Grenze von %1 Bildern ist überschritten. Teilen Sie das Video in kürzere.</translation>
    </message>
    <message>
        <source>stopped while its frames were being counted.</source>
        <translation>beim Zählen der Bilder gestoppt.</translation>
    </message>
    <message>
        <source>Counting frames</source>
        <translation>Bilder werden gezählt</translation>
    </message>
    <message>
        <source>a picture of %1 x %2 is over the limit of %3 pixels a side and %4 in all. Scale it down first.</source>
        <translation>Ein Bild von %1 x %2 überschreitet die Grenze von %3 Pixeln je Seite und %4 insgesamt. Verkleinern Sie es zuerst.</translation>
    </message>
    <message>
        <source>none of its frames can be decoded, so it is damaged or not a video. Copy it again from its source.</source>
        <translation>Kein Bild lässt sich dekodieren; die Datei ist beschädigt oder kein Video. Kopieren Sie sie erneut von der Quelle.</translation>
    </message>
    <message>
        <source>%1: the file is cut short. The %2 frames before the cut are used.</source>
        <translation>%1: Die Datei ist abgeschnitten. Verwendet werden die %2 Bilder davor.</translation>
    </message>
    <message>
        <source>%1: a part of the file is unreadable. Going by the frame rate it held %2 frames, which are left empty.</source>
        <translation>%1: Ein Teil der Datei ist unlesbar. Der Bildrate nach enthielt er %2 Bilder, die leer bleiben.</translation>
    </message>
    <message>
        <source>a recording is an MP4 or Matroska file. Give a name that ends in .mp4 or .mkv.</source>
        <translation>Eine Aufzeichnung ist eine MP4- oder Matroska-Datei. Geben Sie einen Namen mit der Endung .mp4 oder .mkv an.</translation>
    </message>
    <message>
        <source>this file exists, and a recording never replaces one. Choose another name.</source>
        <translation>Diese Datei gibt es schon, und eine Aufzeichnung ersetzt nie eine Datei. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>there are no frames to write. Choose a range with some in it.</source>
        <translation>Es gibt keine Bilder zum Schreiben. Wählen Sie einen Bereich, der welche enthält.</translation>
    </message>
    <message>
        <source>%1, HRNet-w32</source>
        <translation>%1, HRNet-w32</translation>
    </message>
    <message>
        <source>Pick this if unsure: it is DeepLabCut&apos;s own default for these animals.</source>
        <translation>Im Zweifel die richtige Wahl: der Standard von DeepLabCut für diese Tiere.</translation>
    </message>
    <message>
        <source>%1, ResNet-50</source>
        <translation>%1, ResNet-50</translation>
    </message>
    <message>
        <source>Pick this to match a study that used DeepLabCut&apos;s ResNet-50.</source>
        <translation>Für den Vergleich mit einer Studie, die das ResNet-50 von DeepLabCut verwendet hat.</translation>
    </message>
    <message>
        <source>%1, RTMPose-s</source>
        <translation>%1, RTMPose-s</translation>
    </message>
    <message>
        <source>Pick this for long videos, a camera or a slow computer: it is the lightest.</source>
        <translation>Für lange Videos, eine Kamera oder einen langsamen Computer: das leichteste Modell.</translation>
    </message>
    <message>
        <source>%1 detector, ResNet-50</source>
        <translation>%1-Detektor, ResNet-50</translation>
    </message>
    <message>
        <source>The most thorough and the slowest. For small or crowded animals.</source>
        <translation>Der gründlichste und langsamste. Für kleine oder dicht gedrängte Tiere.</translation>
    </message>
    <message>
        <source>%1 detector, MobileNet</source>
        <translation>%1-Detektor, MobileNet</translation>
    </message>
    <message>
        <source>A middle way, for a computer without a graphics card.</source>
        <translation>Ein Mittelweg für Computer ohne Grafikkarte.</translation>
    </message>
    <message>
        <source>%1 detector, SSDLite</source>
        <translation>%1-Detektor, SSDLite</translation>
    </message>
    <message>
        <source>The fastest. It shrinks the frame, so the animals must be large in it.</source>
        <translation>Der schnellste. Er verkleinert das Bild, daher müssen die Tiere darin groß sein.</translation>
    </message>
    <message>
        <source>The only published model for birds.</source>
        <translation>Das einzige veröffentlichte Modell für Vögel.</translation>
    </message>
    <message>
        <source>Mice from above</source>
        <translation>Mäuse von oben</translation>
    </message>
    <message>
        <source>Quadrupeds from the side</source>
        <translation>Vierbeiner von der Seite</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>Vögel</translation>
    </message>
    <message>
        <source>Starter mouse, Pugmark&apos;s own small model</source>
        <translation>Starter-Maus, das kleine Modell von Pugmark</translation>
    </message>
    <message>
        <source>Try this first: it is fast and needs no download, but it has seen few kinds of arena.</source>
        <translation>Für den ersten Versuch: Es ist schnell und braucht keinen Download, kennt aber nur wenige Arenen.</translation>
    </message>
    <message>
        <source>ImageNet backbone, ResNet-%1</source>
        <translation>ImageNet-Backbone, ResNet-%1</translation>
    </message>
    <message>
        <source>Other species, from your own labels</source>
        <translation>Andere Arten, mit eigenen Markierungen</translation>
    </message>
    <message>
        <source>The start for a small, fast model, which trains on a laptop.</source>
        <translation>Die Basis für ein kleines, schnelles Modell, das sich auf einem Laptop trainieren lässt.</translation>
    </message>
    <message>
        <source>The start for a ResNet-50 or a DLCRNet, which take much longer to train.</source>
        <translation>Die Basis für ein ResNet-50 oder DLCRNet, deren Training viel länger dauert.</translation>
    </message>
    <message>
        <source>This model comes with Pugmark. The README.md in its folder gives its terms and credits.</source>
        <translation>Dieses Modell wird mit Pugmark geliefert. Die README.md in seinem Ordner nennt Bedingungen und Urheber.</translation>
    </message>
    <message>
        <source>These weights are from Ross Wightman&apos;s timm library, and were trained on ImageNet. They are not part of Pugmark, and are published under the Apache License 2.0.

This is a summary. The binding text is at https://huggingface.co/%1</source>
        <translation>Diese Gewichte stammen aus Ross Wightmans Bibliothek timm und wurden mit ImageNet trainiert. Sie sind nicht Teil von Pugmark und stehen unter der Apache License 2.0.

Dies ist eine Zusammenfassung. Der verbindliche Text steht unter https://huggingface.co/%1</translation>
    </message>
    <message>
        <source>The SuperAnimal-Bird weights are published by the DeepLabCut project. They are not part of Pugmark, and its licence does not cover them.

DeepLabCut allows its SuperAnimal weights for non-commercial research use only. These are reported to have no licence text of their own, so ask their authors before any other use.

This is a summary. Their page is https://huggingface.co/%1</source>
        <translation>Die Gewichte von SuperAnimal-Bird werden vom DeepLabCut-Projekt veröffentlicht. Sie sind nicht Teil von Pugmark und fallen nicht unter dessen Lizenz.

DeepLabCut erlaubt seine SuperAnimal-Gewichte nur für nichtkommerzielle Forschung. Diese hier haben Berichten zufolge keinen eigenen Lizenztext; fragen Sie daher vor jeder anderen Nutzung ihre Urheber.

Dies ist eine Zusammenfassung. Ihre Seite ist https://huggingface.co/%1</translation>
    </message>
    <message>
        <source>The SuperAnimal weights are the work of the Mathis laboratories at EPFL (Ye et al., Nature Communications, 2024). They are not part of Pugmark, and its licence does not cover them.

Their authors allow non-commercial research use only. Their licence is also reported to forbid passing the weights on and using them to harm animals deliberately; EPFL grants commercial licences.

This is a summary. The binding text is at https://huggingface.co/%1</source>
        <translation>Die SuperAnimal-Gewichte sind das Werk der Mathis-Labore an der EPFL (Ye et al., Nature Communications, 2024). Sie sind nicht Teil von Pugmark und fallen nicht unter dessen Lizenz.

Ihre Urheber erlauben nur die Nutzung für nichtkommerzielle Forschung. Berichten zufolge verbietet ihre Lizenz außerdem, die Gewichte weiterzugeben und mit ihnen Tieren absichtlich zu schaden; kommerzielle Lizenzen vergibt die EPFL.

Dies ist eine Zusammenfassung. Der verbindliche Text steht unter https://huggingface.co/%1</translation>
    </message>
    <message>
        <source>%1 is %2, which is none of the %3 snapshots in %4. Set it to -1, or name a snapshot&apos;s file.</source>
        <translation>%1 ist %2 und bezeichnet keinen der %3 Snapshots in %4. Setzen Sie den Wert auf -1 oder nennen Sie die Datei eines Snapshots.</translation>
    </message>
    <message>
        <source>a TensorFlow model</source>
        <translation>ein TensorFlow-Modell</translation>
    </message>
    <message>
        <source>a TensorFlow model (%1)</source>
        <translation>ein TensorFlow-Modell (%1)</translation>
    </message>
    <message>
        <source>this is %1, as DeepLabCut 2 trained them, and Pugmark runs only PyTorch&apos;s. Train on the project&apos;s labels here, or train a new shuffle in DeepLabCut 3 with the engine pytorch.</source>
        <translation>Dies ist %1, wie DeepLabCut 2 sie trainiert hat; Pugmark führt aber nur PyTorch-Modelle aus. Trainieren Sie hier mit den Markierungen des Projekts oder in DeepLabCut 3 einen neuen Shuffle mit der Engine pytorch.</translation>
    </message>
    <message>
        <source>no trained network is here: there is no snapshot-NUMBER.pt beside a pytorch_config.yaml. Train it in DeepLabCut 3, or name the snapshot&apos;s file.</source>
        <translation>Hier liegt kein trainiertes Netz: Es gibt keine snapshot-NUMBER.pt neben einer pytorch_config.yaml. Trainieren Sie es in DeepLabCut 3 oder nennen Sie die Datei des Snapshots.</translation>
    </message>
    <message>
        <source>%1 could not be downloaded from %2: %3. Check the connection, the proxy variables and HF_ENDPOINT, and try again; or fetch the file another way and use `pugmark models add FILE`.</source>
        <translation>%1 ließ sich nicht von %2 herunterladen: %3. Prüfen Sie die Verbindung, die Proxy-Variablen und HF_ENDPOINT und versuchen Sie es erneut, oder beschaffen Sie die Datei anders und verwenden Sie `pugmark models add FILE`.</translation>
    </message>
    <message>
        <source>Downloading %1</source>
        <translation>%1 wird heruntergeladen</translation>
    </message>
    <message>
        <source>it redirects to an unsafe address</source>
        <translation>Der Server leitet zu einer unsicheren Adresse weiter</translation>
    </message>
    <message>
        <source>it redirects without end</source>
        <translation>Der Server leitet endlos weiter</translation>
    </message>
    <message>
        <source>the server sent the wrong part of the file</source>
        <translation>Der Server hat den falschen Teil der Datei gesendet</translation>
    </message>
    <message>
        <source>The download was interrupted (%1); trying again.</source>
        <translation>Der Download wurde unterbrochen (%1); neuer Versuch.</translation>
    </message>
    <message>
        <source>what arrived is not a whole checkpoint</source>
        <translation>Die empfangene Datei ist kein vollständiger Checkpoint</translation>
    </message>
    <message>
        <source>%1 arrived whole, but its checksum is %2 where Pugmark&apos;s catalogue lists %3, so it was not kept. If you trust %4, fetch it with a browser and use `pugmark models add FILE`.</source>
        <translation>%1 kam vollständig an, hat aber die Prüfsumme %2, während der Katalog von Pugmark %3 nennt, und wurde daher verworfen. Wenn Sie %4 vertrauen, laden Sie die Datei mit einem Browser und verwenden Sie `pugmark models add FILE`.</translation>
    </message>
    <message>
        <source>its checksum is %1 instead of %2, so it was deleted</source>
        <translation>Die Prüfsumme ist %1 statt %2, daher wurde die Datei gelöscht</translation>
    </message>
    <message>
        <source>HF_ENDPOINT is not a web address. Set it to one that starts with https://, or unset it.</source>
        <translation>HF_ENDPOINT ist keine Webadresse. Setzen Sie die Variable auf eine Adresse mit https:// oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>%1 comes with Pugmark, so there is nothing to download.</source>
        <translation>%1 wird mit Pugmark geliefert; es gibt nichts herunterzuladen.</translation>
    </message>
    <message>
        <source>%1 is downloaded only once you have accepted its terms.</source>
        <translation>%1 wird erst heruntergeladen, wenn Sie die Bedingungen akzeptiert haben.</translation>
    </message>
    <message>
        <source>%1 is being downloaded already. Wait for that to finish.</source>
        <translation>%1 wird schon heruntergeladen. Warten Sie das Ende ab.</translation>
    </message>
    <message>
        <source>this folder cannot be written. Set PUGMARK_MODELS to one that can.</source>
        <translation>Dieser Ordner ist nicht beschreibbar. Setzen Sie PUGMARK_MODELS auf einen beschreibbaren.</translation>
    </message>
    <message>
        <source>No checksum is known for %1, so only its form was checked.</source>
        <translation>Für %1 ist keine Prüfsumme bekannt, daher wurde nur der Aufbau geprüft.</translation>
    </message>
    <message>
        <source>cannot be written (%1). Remove what has that name.</source>
        <translation>Lässt sich nicht schreiben (%1). Entfernen Sie, was diesen Namen trägt.</translation>
    </message>
    <message>
        <source>The variable %1 names no usable proxy. Set it to http://HOST:PORT or socks5://HOST:PORT.</source>
        <translation>Die Variable %1 nennt keinen nutzbaren Proxy. Setzen Sie sie auf http://HOST:PORT oder socks5://HOST:PORT.</translation>
    </message>
    <message>
        <source>%1 finds no keypoints by itself. It is a start for training by transfer (--backbone).</source>
        <translation>%1 findet allein keine Körperpunkte. Es dient als Basis für Transferlernen (--backbone).</translation>
    </message>
    <message>
        <source>The bundled model %1 is missing from share/pugmark/models beside the program&apos;s folder. Build or install Pugmark again.</source>
        <translation>Das mitgelieferte Modell %1 fehlt in share/pugmark/models neben dem Programmordner. Kompilieren oder installieren Sie Pugmark erneut.</translation>
    </message>
    <message>
        <source>%1 is not installed. Download it on the Models page or with `pugmark models get %1`, or add your copy with `pugmark models add FILE`.</source>
        <translation>%1 ist nicht installiert. Laden Sie es auf der Seite „Modelle“ oder mit `pugmark models get %1` herunter oder fügen Sie Ihre Kopie mit `pugmark models add FILE` hinzu.</translation>
    </message>
    <message>
        <source>There is no model named &quot;%1&quot;. `pugmark models list` shows the names.</source>
        <translation>Es gibt kein Modell namens „%1“. `pugmark models list` zeigt die Namen.</translation>
    </message>
    <message>
        <source>%1 is a detector, not a pose model. Give it as --detector.</source>
        <translation>%1 ist ein Detektor, kein Posenmodell. Geben Sie ihn als --detector an.</translation>
    </message>
    <message>
        <source>this model has no trained detector. Name another detector.</source>
        <translation>Dieses Modell hat keinen trainierten Detektor. Nennen Sie einen anderen Detektor.</translation>
    </message>
    <message>
        <source>this folder holds no detector.safetensors. Name another detector.</source>
        <translation>Dieser Ordner enthält keine detector.safetensors. Nennen Sie einen anderen Detektor.</translation>
    </message>
    <message>
        <source>%1 has no detector of its own. Name one with --detector.</source>
        <translation>%1 hat keinen eigenen Detektor. Nennen Sie einen mit --detector.</translation>
    </message>
    <message>
        <source>%1 needs a detector, and none is installed. Download one on the Models page or with `pugmark models get %2`, or name one with --detector.</source>
        <translation>%1 braucht einen Detektor, aber keiner ist installiert. Laden Sie einen auf der Seite „Modelle“ oder mit `pugmark models get %2` herunter oder nennen Sie einen mit --detector.</translation>
    </message>
    <message>
        <source>cannot be read. Check its name and its permissions.</source>
        <translation>Nicht lesbar. Prüfen Sie Namen und Zugriffsrechte.</translation>
    </message>
    <message>
        <source>cannot be copied to %1 (%2). Check that both disks work and have space.</source>
        <translation>Lässt sich nicht nach %1 kopieren (%2). Prüfen Sie, ob beide Datenträger funktionieren und Platz haben.</translation>
    </message>
    <message>
        <source>cannot be written, as something else has that name. Choose another.</source>
        <translation>Lässt sich nicht schreiben, da der Name vergeben ist. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>this exists already. Delete it first, or choose another name.</source>
        <translation>Ist schon vorhanden. Löschen Sie es zuerst oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>cannot be deleted. Check its permissions.</source>
        <translation>Lässt sich nicht löschen. Prüfen Sie die Zugriffsrechte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot name a model. Use up to 100 letters and digits, with spaces and . _ + - only between them.</source>
        <translation>„%1“ ist kein gültiger Modellname. Verwenden Sie bis zu 100 Buchstaben und Ziffern, mit Leerzeichen und . _ + - nur dazwischen.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is kept for %2. Choose another.</source>
        <translation>Der Name „%1“ ist für %2 reserviert. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>A model named &quot;%1&quot; is installed already. Remove it first, or choose another name.</source>
        <translation>Ein Modell namens „%1“ ist schon installiert. Entfernen Sie es zuerst oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 is part of Pugmark and cannot be removed.</source>
        <translation>%1 ist Teil von Pugmark und lässt sich nicht entfernen.</translation>
    </message>
    <message>
        <source>this folder is no model, as it has no model.json. Choose another.</source>
        <translation>Dieser Ordner ist kein Modell, da model.json fehlt. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>this snapshot is only a part of a model. Add it with `pugmark models add`, then export it by its name.</source>
        <translation>Dieser Snapshot ist nur ein Teil eines Modells. Fügen Sie ihn mit `pugmark models add` hinzu und exportieren Sie ihn dann unter seinem Namen.</translation>
    </message>
    <message>
        <source>the file is over the limit of %1 bytes</source>
        <translation>Die Datei überschreitet die Grenze von %1 Bytes</translation>
    </message>
    <message>
        <source>the connection was closed early</source>
        <translation>Die Verbindung wurde vorzeitig geschlossen</translation>
    </message>
    <message>
        <source>the server answered %1 %2</source>
        <translation>Der Server antwortete mit %1 %2</translation>
    </message>
    <message>
        <source>the server sent a web page, perhaps to sign in to the network</source>
        <translation>Der Server hat eine Webseite gesendet, vielleicht zur Anmeldung im Netzwerk</translation>
    </message>
    <message>
        <source>cannot be written (%1). Free some space, or set PUGMARK_MODELS to another folder.</source>
        <translation>Lässt sich nicht schreiben (%1). Schaffen Sie Platz oder setzen Sie PUGMARK_MODELS auf einen anderen Ordner.</translation>
    </message>
    <message>
        <source>nothing arrived for %1 seconds</source>
        <translation>%1 Sekunden lang kam nichts an</translation>
    </message>
    <message>
        <source>a figure is saved as .pdf, .png or .csv. End the name with one of them.</source>
        <translation>Ein Diagramm wird als .pdf, .png oder .csv gespeichert. Verwenden Sie eine dieser Endungen.</translation>
    </message>
    <message>
        <source>the figure&apos;s size is out of range. Choose a width from 20 mm, text of 3 to 72 points, and at most 200 megapixels.</source>
        <translation>Die Größe des Diagramms ist unzulässig. Wählen Sie eine Breite ab 20 mm, eine Schrift von 3 bis 72 Punkt und höchstens 200 Megapixel.</translation>
    </message>
    <message>
        <source>there is no memory for so large a picture. Save it as PDF.</source>
        <translation>Für ein so großes Bild reicht der Arbeitsspeicher nicht. Speichern Sie es als PDF.</translation>
    </message>
    <message>
        <source>Confidence of %1</source>
        <translation>Konfidenz von %1</translation>
    </message>
    <message>
        <source>Trajectory of %1</source>
        <translation>Trajektorie von %1</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 frames/s</source>
        <translation>%1 Bilder/s</translation>
    </message>
    <message>
        <source>int8 takes its place in each video where the points do not move.</source>
        <translation>int8 tritt in jedem Video an seine Stelle, in dem sich die Punkte dadurch nicht verschieben.</translation>
    </message>
    <message>
        <source>Print a script with which the shell completes Pugmark&apos;s commands and options.</source>
        <translation>Ein Skript ausgeben, mit dem die Shell Pugmarks Befehle und Optionen vervollständigt.</translation>
    </message>
    <message>
        <source>bash (default).</source>
        <translation>bash (Standard).</translation>
    </message>
    <message>
        <source>EXIT STATUS</source>
        <translation>EXIT-STATUS</translation>
    </message>
    <message>
        <source>Done, perhaps with warnings.</source>
        <translation>Erledigt, eventuell mit Warnungen.</translation>
    </message>
    <message>
        <source>Bad input, a failure, or stopped.</source>
        <translation>Fehlerhafte Eingabe, Fehlschlag oder Abbruch.</translation>
    </message>
    <message>
        <source>Wrong usage.</source>
        <translation>Falscher Aufruf.</translation>
    </message>
    <message>
        <source>SEE ALSO</source>
        <translation>SIEHE AUCH</translation>
    </message>
    <message>
        <source>The manual starts at share/doc/pugmark/README.md, under /usr or wherever Pugmark is installed.</source>
        <translation>Das Handbuch beginnt bei share/doc/pugmark/README.md, unter /usr oder dort, wo Pugmark installiert ist.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>BEZEICHNUNG</translation>
    </message>
    <message>
        <source>find the poses of animals in videos</source>
        <translation>Posen von Tieren in Videos finden</translation>
    </message>
    <message>
        <source>SYNOPSIS</source>
        <translation>ÜBERSICHT</translation>
    </message>
    <message>
        <source>DESCRIPTION</source>
        <translation>BESCHREIBUNG</translation>
    </message>
    <message>
        <source>OPTIONS OF EVERY COMMAND</source>
        <translation>OPTIONEN ALLER BEFEHLE</translation>
    </message>
    <message>
        <source>COMMANDS</source>
        <translation>BEFEHLE</translation>
    </message>
    <message>
        <source>Print the help of all commands as a page for man.</source>
        <translation>Die Hilfe aller Befehle als Seite für man ausgeben.</translation>
    </message>
    <message>
        <source>The diagnostics are on the clipboard, to paste into your report. They name your files. Nothing has been sent.</source>
        <translation>Die Diagnosedaten liegen in der Zwischenablage, zum Einfügen in Ihren Bericht. Sie nennen Ihre Dateien. Nichts wurde gesendet.</translation>
    </message>
    <message>
        <source>Fast copy</source>
        <translation>Schnelle Kopie</translation>
    </message>
    <message>
        <source>Make the copy</source>
        <translation>Kopie erstellen</translation>
    </message>
    <message>
        <source>There are no bouts yet.</source>
        <translation>Es gibt noch keine Episoden.</translation>
    </message>
    <message>
        <source>Nothing has been scored or predicted yet.</source>
        <translation>Es wurde noch nichts kodiert oder vorhergesagt.</translation>
    </message>
    <message>
        <source>Label a frame first.</source>
        <translation>Markieren Sie zuerst ein Bild.</translation>
    </message>
    <message>
        <source>Analyze a video first, and wait until that is done.</source>
        <translation>Analysieren Sie zuerst ein Video und warten Sie, bis das fertig ist.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>What you open will be listed here.</source>
        <translation>Was Sie öffnen, wird hier aufgeführt.</translation>
    </message>
    <message>
        <source>%1 and its labels have left the project. Ctrl+Z brings them back.</source>
        <translation>%1 wurde samt Markierungen aus dem Projekt entfernt. Strg+Z stellt sie wieder her.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Every edit is saved already, in %1</source>
        <translation>Alle Änderungen sind schon gespeichert, in %1</translation>
    </message>
    <message>
        <source>There are no edits to save.</source>
        <translation>Es gibt keine Änderungen zum Speichern.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a &amp;folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Try the synthetic &amp;sample</source>
        <translation>&amp;Synthetisches Beispiel testen</translation>
    </message>
    <message>
        <source>Save the project &amp;as…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save a cop&amp;y…</source>
        <translation>&amp;Kopie speichern…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Close the video</source>
        <translation>&amp;Video schließen</translation>
    </message>
    <message>
        <source>Re&amp;move the video from the project</source>
        <translation>Video &amp;aus dem Projekt entfernen</translation>
    </message>
    <message>
        <source>Close the &amp;project</source>
        <translation>&amp;Projekt schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Open a video first.</source>
        <translation>Öffnen Sie zuerst ein Video.</translation>
    </message>
    <message>
        <source>There is no project yet. Your first edit makes one.</source>
        <translation>Es gibt noch kein Projekt. Ihre erste Änderung legt eines an.</translation>
    </message>
    <message>
        <source>The project is read-only.</source>
        <translation>Das Projekt ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>No video of a project is on show.</source>
        <translation>Es wird kein Video eines Projekts angezeigt.</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>There is no edit to undo.</source>
        <translation>Es gibt keine Änderung zum Rückgängigmachen.</translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation>Es wurde nichts rückgängig gemacht.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>The log cannot be written. Check the permissions of the folder named below.</source>
        <translation>Das Protokoll kann nicht geschrieben werden. Prüfen Sie die Rechte des unten genannten Ordners.</translation>
    </message>
    <message>
        <source>Show the folder</source>
        <translation>Ordner zeigen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>These poses have no video to analyze.</source>
        <translation>Zu diesen Posen gibt es kein Video zum Analysieren.</translation>
    </message>
    <message>
        <source>This video is being analyzed, or waits for it.</source>
        <translation>Dieses Video wird analysiert oder wartet darauf.</translation>
    </message>
    <message>
        <source>&amp;Analyze</source>
        <translation>&amp;Analysieren</translation>
    </message>
    <message>
        <source>&amp;Stop all jobs</source>
        <translation>Alle Aufträge &amp;stoppen</translation>
    </message>
    <message>
        <source>Run on a &amp;cluster…</source>
        <translation>Auf einem &amp;Cluster ausführen…</translation>
    </message>
    <message>
        <source>&amp;Models</source>
        <translation>&amp;Modelle</translation>
    </message>
    <message>
        <source>No job is running.</source>
        <translation>Es läuft kein Auftrag.</translation>
    </message>
    <message>
        <source>&amp;%1 %2 workspace</source>
        <translation>&amp;%1 Arbeitsbereich %2</translation>
    </message>
    <message>
        <source>Labelling &amp;shortcuts</source>
        <translation>&amp;Tastenkürzel zum Markieren</translation>
    </message>
    <message>
        <source>Show the &amp;log</source>
        <translation>&amp;Protokoll anzeigen</translation>
    </message>
    <message>
        <source>Copy &amp;diagnostics</source>
        <translation>&amp;Diagnosedaten kopieren</translation>
    </message>
    <message>
        <source>&amp;About Pugmark</source>
        <translation>Über &amp;Pugmark</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>A&amp;nalyse</translation>
    </message>
    <message>
        <source>&amp;Label</source>
        <translation>&amp;Markierung</translation>
    </message>
    <message>
        <source>&amp;Playback</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>The project does not have this animal yet. Label it first.</source>
        <translation>Das Projekt kennt dieses Tier noch nicht. Markieren Sie es zuerst.</translation>
    </message>
    <message>
        <source>%1 (Ctrl+%2)</source>
        <translation>%1 (Strg+%2)</translation>
    </message>
    <message>
        <source>Saved as you go in %1</source>
        <translation>Wird laufend in %1 gespeichert</translation>
    </message>
    <message>
        <source>Read-only: %1</source>
        <translation>Schreibgeschützt: %1</translation>
    </message>
    <message>
        <source>Labelling shortcuts (F1)</source>
        <translation>Tastenkürzel zum Markieren (F1)</translation>
    </message>
    <message>
        <source>No font on this computer has Chinese characters. Install one, such as the package fonts-noto-cjk, and start Pugmark again.</source>
        <translation>Keine Schrift auf diesem Computer enthält chinesische Zeichen. Installieren Sie eine, etwa das Paket fonts-noto-cjk, und starten Sie Pugmark neu.</translation>
    </message>
    <message>
        <source>A job is still running. Restart when it has ended.</source>
        <translation>Ein Auftrag läuft noch. Starten Sie neu, wenn er beendet ist.</translation>
    </message>
    <message>
        <source>Restart now</source>
        <translation>Jetzt neu starten</translation>
    </message>
    <message>
        <source>Your choice is kept, but PUGMARK_LANGUAGE decides the language while it is set.</source>
        <translation>Ihre Wahl bleibt gespeichert, aber solange PUGMARK_LANGUAGE gesetzt ist, bestimmt es die Sprache.</translation>
    </message>
    <message>
        <source>Pugmark stays in %1.</source>
        <translation>Pugmark bleibt auf %1.</translation>
    </message>
    <message>
        <source>Pugmark will be in %1 from its next start. Your edits are saved.</source>
        <translation>Pugmark ist ab dem nächsten Start auf %1. Ihre Änderungen sind gespeichert.</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>Language of the &amp;system</source>
        <translation>Sprache des &amp;Systems</translation>
    </message>
    <message>
        <source>%1 (translated by a model)</source>
        <translation>%1 (von einem Modell übersetzt)</translation>
    </message>
    <message>
        <source>Part-affinity network</source>
        <translation>Part-Affinity-Netz</translation>
    </message>
</context>
<context>
    <name>pugmark::AnalysisBatch</name>
    <message>
        <source>%1 analyzed</source>
        <translation>%1 analysiert</translation>
    </message>
    <message>
        <source>%1 skipped as finished</source>
        <translation>%1 übersprungen, da fertig</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1 stopped</source>
        <translation>%1 gestoppt</translation>
    </message>
    <message>
        <source>%1 to go</source>
        <translation>%1 ausstehend</translation>
    </message>
</context>
<context>
    <name>pugmark::AnalyzePanel</name>
    <message>
        <source>Adapt to this video first</source>
        <translation>Erst an dieses Video anpassen</translation>
    </message>
    <message>
        <source>The model first learns from its own surest points, which can steady them. It needs no labels, takes some minutes, and the adapted model is kept for your other videos.</source>
        <translation>Das Modell lernt zuerst aus seinen sichersten Punkten, was die Posen beruhigen kann. Das braucht keine Markierungen und dauert einige Minuten; das angepasste Modell bleibt für Ihre anderen Videos erhalten.</translation>
    </message>
    <message>
        <source>The most that are in view at once.</source>
        <translation>Die Höchstzahl, die gleichzeitig zu sehen ist.</translation>
    </message>
    <message>
        <source>Number of animals</source>
        <translation>Zahl der Tiere</translation>
    </message>
    <message>
        <source>Expert settings (%1 changed)</source>
        <translation>Expertenoptionen (%1 geändert)</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>Expertenoptionen</translation>
    </message>
    <message>
        <source>Go on where they stopped, with the settings that they had.</source>
        <translation>An der Abbruchstelle mit den damaligen Einstellungen fortsetzen.</translation>
    </message>
    <message>
        <source>Do not offer to resume these</source>
        <translation>Fortsetzen nicht mehr anbieten</translation>
    </message>
    <message>
        <source>Resume 1 video</source>
        <translation>1 Video fortsetzen</translation>
    </message>
    <message>
        <source>Resume %1 videos</source>
        <translation>%1 Videos fortsetzen</translation>
    </message>
    <message>
        <source>The analysis of 1 video was left unfinished last time.</source>
        <translation>Die Analyse von 1 Video blieb beim letzten Mal unvollendet.</translation>
    </message>
    <message>
        <source>The analysis of %1 videos was left unfinished last time.</source>
        <translation>Die Analyse von %1 Videos blieb beim letzten Mal unvollendet.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Only frames %1 to %2.</source>
        <translation>Nur die Bilder %1 bis %2.</translation>
    </message>
    <message>
        <source>Only from frame %1 on.</source>
        <translation>Erst ab Bild %1.</translation>
    </message>
    <message>
        <source>Only the crop region.</source>
        <translation>Nur der Ausschnitt.</translation>
    </message>
    <message>
        <source>The last frame to analyze comes before the first. Change the frames in the expert settings.</source>
        <translation>Das letzte zu analysierende Bild liegt vor dem ersten. Ändern Sie die Bilder in den Expertenoptionen.</translation>
    </message>
    <message>
        <source>The adapted model is kept as %1, and is now chosen for your other videos.</source>
        <translation>Das angepasste Modell ist als %1 gespeichert und nun für Ihre anderen Videos gewählt.</translation>
    </message>
    <message>
        <source>Analyze again</source>
        <translation>Neu analysieren</translation>
    </message>
    <message>
        <source>Analyze</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>The new results replace the earlier ones once they are complete.</source>
        <translation>Die neuen Ergebnisse ersetzen die früheren, sobald sie vollständig sind.</translation>
    </message>
    <message>
        <source>Find the animals&apos; poses in this video.</source>
        <translation>Die Posen der Tiere in diesem Video finden.</translation>
    </message>
    <message>
        <source>These poses have no video to analyze.</source>
        <translation>Zu diesen Posen gibt es kein Video zum Analysieren.</translation>
    </message>
    <message>
        <source>Analyze all %1 new videos</source>
        <translation>Alle %1 neuen analysieren</translation>
    </message>
    <message>
        <source>Analyze all %1 videos</source>
        <translation>Alle %1 Videos analysieren</translation>
    </message>
    <message>
        <source>Open a video first.</source>
        <translation>Öffnen Sie zuerst ein Video.</translation>
    </message>
    <message>
        <source>This video is in the queue. The job panel can stop it.</source>
        <translation>Dieses Video steht in der Warteschlange. In der Auftragsliste lässt es sich stoppen.</translation>
    </message>
    <message>
        <source>Analyze the %1 in this folder</source>
        <translation>Die %1 in diesem Ordner analysieren</translation>
    </message>
</context>
<context>
    <name>pugmark::AnalyzeWorkspace</name>
    <message>
        <source>Confidence by frame</source>
        <translation>Konfidenz je Bild</translation>
    </message>
    <message>
        <source>Confidence of %1 by frame</source>
        <translation>Konfidenz von %1 je Bild</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Analyze the video first.</source>
        <translation>Analysieren Sie zuerst das Video.</translation>
    </message>
    <message>
        <source>Path (px)</source>
        <translation>Weg (px)</translation>
    </message>
    <message>
        <source>Path of %1 (px)</source>
        <translation>Weg von %1 (px)</translation>
    </message>
</context>
<context>
    <name>pugmark::BehaviorModel</name>
    <message>
        <source>Open a video or a pose file.</source>
        <translation>Öffnen Sie ein Video oder eine Posendatei.</translation>
    </message>
    <message>
        <source>Behavior is measured as soon as the analysis is done.</source>
        <translation>Das Verhalten wird gemessen, sobald die Analyse fertig ist.</translation>
    </message>
    <message>
        <source>Reading the poses…</source>
        <translation>Posen werden gelesen…</translation>
    </message>
    <message>
        <source>This video has no poses yet. Analyze it, or open a pose file.</source>
        <translation>Dieses Video hat noch keine Posen. Analysieren Sie es oder öffnen Sie eine Posendatei.</translation>
    </message>
    <message>
        <source>These poses have no frames. Analyze the video again.</source>
        <translation>Diese Posen haben keine Bilder. Analysieren Sie das Video erneut.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft…</translation>
    </message>
</context>
<context>
    <name>pugmark::BehaviorWorkspace</name>
    <message>
        <source>Write report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>Tier</translation>
    </message>
    <message>
        <source>Scale, frame rate and group</source>
        <translation>Maßstab, Bildrate und Gruppe</translation>
    </message>
    <message>
        <source>%1 px/%2</source>
        <translation>%1 px/%2</translation>
    </message>
    <message>
        <source>No scale yet</source>
        <translation>Kein Maßstab</translation>
    </message>
    <message>
        <source>%L1 frames/s</source>
        <translation>%L1 Bilder/s</translation>
    </message>
    <message>
        <source>no frame rate yet</source>
        <translation>keine Bildrate</translation>
    </message>
    <message>
        <source>One page with the figures of all open videos, and a table for R or Prism.</source>
        <translation>Eine Seite mit den Diagrammen aller geöffneten Videos und eine Tabelle für R oder Prism.</translation>
    </message>
    <message>
        <source>There are no poses to report on yet.</source>
        <translation>Es gibt noch keine Posen für einen Bericht.</translation>
    </message>
</context>
<context>
    <name>pugmark::BodyPanel</name>
    <message>
        <source>Bones may stretch</source>
        <translation>Knochen sind dehnbar</translation>
    </message>
    <message>
        <source>For a soft body, such as a mouse&apos;s.</source>
        <translation>Für einen weichen Körper, etwa den einer Maus.</translation>
    </message>
    <message>
        <source>The floor is at z = 0</source>
        <translation>Boden liegt bei z = 0</translation>
    </message>
    <message>
        <source>Keeps the body above it. For a calibration from measured points, with z up.</source>
        <translation>Hält den Körper darüber. Für eine Kalibrierung aus vermessenen Punkten, mit z nach oben.</translation>
    </message>
    <message>
        <source>Fit the body</source>
        <translation>Körper anpassen</translation>
    </message>
    <message>
        <source>Use the fitted body</source>
        <translation>Angepassten Körper nutzen</translation>
    </message>
    <message>
        <source>Show it, export it and find behavior in it, in place of the triangulated points.</source>
        <translation>Ihn statt der triangulierten Punkte anzeigen, exportieren und auf Verhalten untersuchen.</translation>
    </message>
    <message>
        <source>The animals&apos; outlines guide the fit where there are no points.</source>
        <translation>Die Umrisse der Tiere leiten die Anpassung, wo Punkte fehlen.</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>Umrisse</translation>
    </message>
    <message>
        <source>Change how the body is fitted</source>
        <translation>Körperanpassung ändern</translation>
    </message>
    <message>
        <source>Choose a body</source>
        <translation>Körper wählen</translation>
    </message>
    <message>
        <source>Choose the folder of a body model</source>
        <translation>Ordner eines Körpermodells wählen</translation>
    </message>
    <message>
        <source>Choose the outlines</source>
        <translation>Umrisse wählen</translation>
    </message>
    <message>
        <source>Choose the folder with each camera&apos;s masks or COCO file</source>
        <translation>Ordner mit den Masken oder COCO-Dateien der Kameras wählen</translation>
    </message>
    <message>
        <source>From the skeleton</source>
        <translation>Aus dem Skelett</translation>
    </message>
    <message>
        <source>My own mesh…</source>
        <translation>Eigenes Mesh…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>From the videos</source>
        <translation>Aus den Videos</translation>
    </message>
    <message>
        <source>From masks…</source>
        <translation>Aus Masken…</translation>
    </message>
    <message>
        <source>The body is being fitted.</source>
        <translation>Der Körper wird angepasst.</translation>
    </message>
    <message>
        <source>A fit needs a calibration, and poses from two cameras.</source>
        <translation>Eine Anpassung braucht eine Kalibrierung und Posen von zwei Kameras.</translation>
    </message>
    <message>
        <source>A body fills in hidden points, and has a surface to measure contacts by.</source>
        <translation>Ein Körper ergänzt verdeckte Punkte und hat eine Oberfläche, an der sich Kontakte messen lassen.</translation>
    </message>
    <message>
        <source>The fit is older than your last changes.</source>
        <translation>Die Anpassung ist älter als Ihre letzten Änderungen.</translation>
    </message>
    <message>
        <source>Fitted in %L1% of the frames.</source>
        <translation>In %L1 % der Bilder angepasst.</translation>
    </message>
</context>
<context>
    <name>pugmark::CalibratePanel</name>
    <message>
        <source>Along the board&apos;s width</source>
        <translation>Entlang der Tafelbreite</translation>
    </message>
    <message>
        <source>Along the board&apos;s height</source>
        <translation>Entlang der Tafelhöhe</translation>
    </message>
    <message>
        <source>A square&apos;s side. Its unit becomes that of all 3D results.</source>
        <translation>Die Seitenlänge eines Feldes. Ihre Einheit gilt für alle 3D-Ergebnisse.</translation>
    </message>
    <message>
        <source>A marker&apos;s side, in the same unit.</source>
        <translation>Die Seitenlänge eines Markers, in derselben Einheit.</translation>
    </message>
    <message>
        <source>No points yet</source>
        <translation>Noch keine Punkte</translation>
    </message>
    <message>
        <source>The point&apos;s measured place, with z up</source>
        <translation>Die vermessene Lage des Punktes, mit z nach oben</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>How to calibrate</source>
        <translation>Art der Kalibrierung</translation>
    </message>
    <message>
        <source>From a filmed board</source>
        <translation>Mit gefilmter Tafel</translation>
    </message>
    <message>
        <source>From points in the scene</source>
        <translation>Mit Szenenpunkten</translation>
    </message>
    <message>
        <source>Chessboard</source>
        <translation>Schachbrett</translation>
    </message>
    <message>
        <source>ChArUco</source>
        <translation>ChArUco</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>Weitwinkel</translation>
    </message>
    <message>
        <source>Simple suits few or similar views of the board. Wide needs views into the pictures&apos; corners.</source>
        <translation>„Einfach“ passt zu wenigen oder ähnlichen Ansichten der Tafel. „Weitwinkel“ braucht Ansichten bis in die Bildecken.</translation>
    </message>
    <message>
        <source>¾ of a square</source>
        <translation>¾ eines Feldes</translation>
    </message>
    <message>
        <source>Choose the folder with each camera&apos;s video or pictures of the board.</source>
        <translation>Wählen Sie den Ordner mit den Videos oder Bildern der Tafel von jeder Kamera.</translation>
    </message>
    <message>
        <source>Filmed in</source>
        <translation>Gefilmt in</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Wörterbuch</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Choose the folder with the board</source>
        <translation>Ordner mit der Tafel wählen</translation>
    </message>
    <message>
        <source>%1 holds no videos or pictures.</source>
        <translation>%1 enthält keine Videos oder Bilder.</translation>
    </message>
    <message>
        <source>Scene points</source>
        <translation>Szenenpunkte</translation>
    </message>
    <message>
        <source>Add a point</source>
        <translation>Neuer Punkt</translation>
    </message>
    <message>
        <source>Add a scene point</source>
        <translation>Szenenpunkt hinzufügen</translation>
    </message>
    <message>
        <source>Remove a scene point</source>
        <translation>Szenenpunkt entfernen</translation>
    </message>
    <message>
        <source>Measure a scene point</source>
        <translation>Szenenpunkt vermessen</translation>
    </message>
    <message>
        <source>The calibration is running.</source>
        <translation>Die Kalibrierung läuft.</translation>
    </message>
    <message>
        <source>Add a point, type its measured x, y and z, and click it in each camera that sees it. Every camera needs %1, and %2 has fewer.</source>
        <translation>Fügen Sie einen Punkt hinzu, geben Sie die Messwerte x, y und z ein und klicken Sie ihn in jeder Kamera an, die ihn sieht. Jede Kamera braucht %1; %2 hat weniger.</translation>
    </message>
    <message>
        <source>The folder has no videos to click the points in.</source>
        <translation>Der Ordner enthält keine Videos zum Anklicken der Punkte.</translation>
    </message>
    <message>
        <source>Squares</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Inner corners</source>
        <translation>Innere Ecken</translation>
    </message>
    <message>
        <source>%1 files…</source>
        <translation>%1 Dateien…</translation>
    </message>
    <message>
        <source>These videos…</source>
        <translation>Diese Videos…</translation>
    </message>
    <message>
        <source>The cameras must have filmed the board at the same time.</source>
        <translation>Die Kameras müssen die Tafel gleichzeitig gefilmt haben.</translation>
    </message>
    <message>
        <source>The lenses are those of the calibration in use.</source>
        <translation>Die Objektivdaten stammen aus der aktuellen Kalibrierung.</translation>
    </message>
    <message>
        <source>The lenses come from the board, which each camera may have filmed alone.</source>
        <translation>Die Objektivdaten stammen von der Tafel, die jede Kamera einzeln gefilmt haben darf.</translation>
    </message>
    <message>
        <source>Square&apos;s side</source>
        <translation>Feldseite</translation>
    </message>
    <message>
        <source>Marker&apos;s side</source>
        <translation>Markerseite</translation>
    </message>
    <message>
        <source>%1:  x %L2  y %L3  z %L4</source>
        <translation>%1:  x %L2  y %L3  z %L4</translation>
    </message>
    <message>
        <source>in %1 of %2</source>
        <translation>in %1 von %2</translation>
    </message>
</context>
<context>
    <name>pugmark::CameraCanvas</name>
    <message>
        <source>Camera %1</source>
        <translation>Kamera %1</translation>
    </message>
    <message>
        <source>Place a scene point</source>
        <translation>Szenenpunkt setzen</translation>
    </message>
    <message>
        <source>Clear a scene point</source>
        <translation>Szenenpunkt löschen</translation>
    </message>
    <message>
        <source>%1: disagrees</source>
        <translation>%1: weicht ab</translation>
    </message>
    <message>
        <source>%1: no video</source>
        <translation>%1: kein Video</translation>
    </message>
    <message>
        <source>%1: no poses</source>
        <translation>%1: keine Posen</translation>
    </message>
</context>
<context>
    <name>pugmark::CamerasPanel</name>
    <message>
        <source>No cameras were found</source>
        <translation>Keine Kameras gefunden</translation>
    </message>
    <message>
        <source>The frame of this camera that shows the common frame 0: 5 if it started 5 frames before the others.</source>
        <translation>Das Bild dieser Kamera, das das gemeinsame Bild 0 zeigt: also 5, wenn sie 5 Bilder vor den anderen gestartet ist.</translation>
    </message>
    <message>
        <source>How many animals there are. They are matched across the cameras by their places, whatever their names.</source>
        <translation>Die Zahl der Tiere. Sie werden zwischen den Kameras nach ihrer Position zugeordnet, unabhängig von ihren Namen.</translation>
    </message>
    <message>
        <source>There is no video to tell it.</source>
        <translation>Es gibt kein Video, aus dem sie hervorgeht.</translation>
    </message>
    <message>
        <source>Not visible</source>
        <translation>Unsichtbar</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Cameras, with the median distance of their points from the 3D points</source>
        <translation>Kameras, mit dem Medianabstand ihrer Punkte zu den 3D-Punkten</translation>
    </message>
    <message>
        <source>This camera does not see the point, so leave it out (Delete).</source>
        <translation>Diese Kamera sieht den Punkt nicht; ihn weglassen (Entf).</translation>
    </message>
    <message>
        <source>Take your correction back, and use the pose file&apos;s point.</source>
        <translation>Ihre Korrektur zurücknehmen und den Punkt der Posendatei verwenden.</translation>
    </message>
    <message>
        <source>This camera&apos;s files</source>
        <translation>Dateien dieser Kamera</translation>
    </message>
    <message>
        <source> frames</source>
        <translation> Bilder</translation>
    </message>
    <message>
        <source>As in the files</source>
        <translation>Wie in den Dateien</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Animals</source>
        <translation>Tiere</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>Offset %1</source>
        <translation>Versatz von %1 ändern</translation>
    </message>
    <message>
        <source>Set the number of animals</source>
        <translation>Zahl der Tiere festlegen</translation>
    </message>
    <message>
        <source>Set the frame rate</source>
        <translation>Bildrate festlegen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>Choose a file of camera %1</source>
        <translation>Datei für Kamera %1 wählen</translation>
    </message>
    <message>
        <source>Choose the video (now %1)…</source>
        <translation>Video wählen (derzeit %1)…</translation>
    </message>
    <message>
        <source>Choose the poses (now %1)…</source>
        <translation>Posen wählen (derzeit %1)…</translation>
    </message>
    <message>
        <source>Use the files that are named after it</source>
        <translation>Nach ihr benannte Dateien verwenden</translation>
    </message>
    <message>
        <source>Choose a calibration</source>
        <translation>Kalibrierung wählen</translation>
    </message>
    <message>
        <source>Choose an Anipose calibration</source>
        <translation>Anipose-Kalibrierung wählen</translation>
    </message>
    <message>
        <source>disagrees</source>
        <translation>weicht ab</translation>
    </message>
    <message>
        <source>%L1 px off</source>
        <translation>%L1 px Abw.</translation>
    </message>
    <message>
        <source>no poses</source>
        <translation>keine Posen</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>%1 in %2: you marked it as not visible.</source>
        <translation>%1 in %2: von Ihnen als unsichtbar gekennzeichnet.</translation>
    </message>
    <message>
        <source>%1 in %2: placed by you.</source>
        <translation>%1 in %2: von Ihnen gesetzt.</translation>
    </message>
    <message>
        <source>%1 in %2. It should lie on the yellow lines.</source>
        <translation>%1 in %2. Der Punkt sollte auf den gelben Linien liegen.</translation>
    </message>
    <message>
        <source>Drag a point in any camera to correct it.</source>
        <translation>Ziehen Sie einen Punkt in einer beliebigen Kamera, um ihn zu korrigieren.</translation>
    </message>
    <message>
        <source>How far each camera&apos;s points lie from the 3D points, as a median.</source>
        <translation>Wie weit die Punkte jeder Kamera im Median von den 3D-Punkten entfernt liegen.</translation>
    </message>
    <message>
        <source>Time offset</source>
        <translation>Zeitversatz</translation>
    </message>
    <message>
        <source>Choose a camera first.</source>
        <translation>Wählen Sie zuerst eine Kamera.</translation>
    </message>
    <message>
        <source>Dots are each camera&apos;s points, and crosses the 3D points. Drag a dot to correct it.</source>
        <translation>Kreise sind die Punkte jeder Kamera, Kreuze die 3D-Punkte. Ziehen Sie einen Kreis, um ihn zu korrigieren.</translation>
    </message>
    <message>
        <source>Made here: %1</source>
        <translation>Hier erstellt: %1</translation>
    </message>
</context>
<context>
    <name>pugmark::ClassifierView</name>
    <message>
        <source>Behaviors to learn</source>
        <translation>Zu lernendes Verhalten</translation>
    </message>
    <message>
        <source>Train and predict</source>
        <translation>Lernen und anwenden</translation>
    </message>
    <message>
        <source>Predict for all videos</source>
        <translation>Auf alle Videos anwenden</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Learn a CEBRA embedding first</source>
        <translation>Erst CEBRA-Einbettung lernen</translation>
    </message>
    <message>
        <source>The classifier then reads 32 learnt dimensions, which you can plot. It takes longer.</source>
        <translation>Der Klassifikator liest dann 32 gelernte Dimensionen, die Sie darstellen können. Das dauert länger.</translation>
    </message>
    <message>
        <source>Check on left-out videos</source>
        <translation>An ausgelassenen Videos testen</translation>
    </message>
    <message>
        <source>Trains once more for each scored video, without it, and compares.</source>
        <translation>Trainiert für jedes kodierte Video noch einmal ohne dieses und vergleicht.</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>Vorhersagen</translation>
    </message>
    <message>
        <source>The classifier&apos;s bouts above those of the raters</source>
        <translation>Die Episoden des Klassifikators über denen der Beobachter</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kontrolle</translation>
    </message>
    <message>
        <source>How it does on videos that it has not learnt from</source>
        <translation>Wie er bei Videos abschneidet, aus denen er nicht gelernt hat</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>Einbettung</translation>
    </message>
    <message>
        <source>This video&apos;s frames in the CEBRA embedding</source>
        <translation>Die Bilder dieses Videos in der CEBRA-Einbettung</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>Tier</translation>
    </message>
    <message>
        <source>A classifier learns your behaviors from the bouts that you score under Ethogram, and finds them in every video.</source>
        <translation>Ein Klassifikator lernt Ihre Verhaltensweisen aus den Episoden, die Sie unter „Ethogramm“ kodieren, und findet sie in jedem Video.</translation>
    </message>
    <message>
        <source>Training also leaves out each scored video in turn. The results appear here.</source>
        <translation>Das Training lässt außerdem reihum jedes kodierte Video aus. Die Ergebnisse erscheinen hier.</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Features for any skeleton</source>
        <translation>Merkmale für jedes Skelett</translation>
    </message>
    <message>
        <source>Sturman&apos;s 22 features</source>
        <translation>Sturmans 22 Merkmale</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Use a classifier from another project, or from the command line.</source>
        <translation>Einen Klassifikator aus einem anderen Projekt oder von der Befehlszeile verwenden.</translation>
    </message>
    <message>
        <source>Load a classifier</source>
        <translation>Klassifikator laden</translation>
    </message>
    <message>
        <source>Save the classifier</source>
        <translation>Klassifikator speichern</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>Expertenoptionen</translation>
    </message>
    <message>
        <source>Learn from</source>
        <translation>Lernen von</translation>
    </message>
    <message>
        <source>Only the classifier&apos;s own earlier bouts are replaced.</source>
        <translation>Ersetzt werden nur die früheren Episoden des Klassifikators selbst.</translation>
    </message>
    <message>
        <source>Classifier</source>
        <translation>Klassifikator</translation>
    </message>
    <message>
        <source>Train the classifier</source>
        <translation>Klassifikator trainieren</translation>
    </message>
    <message>
        <source>Predict behaviors</source>
        <translation>Verhalten vorhersagen</translation>
    </message>
    <message>
        <source>Learn from every rater</source>
        <translation>Von allen Beobachtern lernen</translation>
    </message>
    <message>
        <source>Learn from %1</source>
        <translation>Von %1 lernen</translation>
    </message>
    <message>
        <source>Score some bouts under Ethogram first, or import them, in a video that has poses.</source>
        <translation>Kodieren Sie zuerst unter „Ethogramm“ einige Episoden in einem Video mit Posen oder importieren Sie welche.</translation>
    </message>
    <message>
        <source>Scored videos: %1 of %2. It learns the behaviors that are ticked.</source>
        <translation>Kodierte Videos: %1 von %2. Gelernt werden die angehakten Verhaltensweisen.</translation>
    </message>
    <message>
        <source>The job is in the queue.</source>
        <translation>Der Auftrag ist in der Warteschlange.</translation>
    </message>
    <message>
        <source>The project is read-only. Save it under another name.</source>
        <translation>Das Projekt ist schreibgeschützt. Speichern Sie es unter anderem Namen.</translation>
    </message>
    <message>
        <source>What people have scored is never changed.</source>
        <translation>Manuelle Kodierungen werden nie verändert.</translation>
    </message>
    <message>
        <source>There is no scored behavior to learn.</source>
        <translation>Es gibt kein kodiertes Verhalten zum Lernen.</translation>
    </message>
    <message>
        <source>For other projects, and for the command line.</source>
        <translation>Für andere Projekte und für die Befehlszeile.</translation>
    </message>
    <message>
        <source>Train a classifier first.</source>
        <translation>Trainieren Sie zuerst einen Klassifikator.</translation>
    </message>
    <message>
        <source>The classifier knows %1. It has not been checked here.</source>
        <translation>Der Klassifikator kennt %1. Er wurde hier nicht getestet.</translation>
    </message>
    <message>
        <source>Mean F1 %L1 on left-out parts of one video. Score a second video for a fair check.</source>
        <translation>Mittlerer F1-Wert %L1 auf ausgelassenen Teilen eines Videos. Kodieren Sie für einen fairen Test ein zweites Video.</translation>
    </message>
    <message>
        <source>Mean F1 %L1 on videos that were left out.</source>
        <translation>Mittlerer F1-Wert %L1 auf ausgelassenen Videos.</translation>
    </message>
    <message>
        <source>Scored</source>
        <translation>Kodiert</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>Embedding this video…</source>
        <translation>Video wird eingebettet…</translation>
    </message>
    <message>
        <source>Tick “Learn a CEBRA embedding first” in the expert settings, and train.</source>
        <translation>Aktivieren Sie in den Expertenoptionen „Erst CEBRA-Einbettung lernen“ und trainieren Sie.</translation>
    </message>
</context>
<context>
    <name>pugmark::ClusterDialog</name>
    <message>
        <source>Save the script…</source>
        <translation>Skript speichern…</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Einreichen</translation>
    </message>
    <message>
        <source>Run on a cluster</source>
        <translation>Auf einem Cluster ausführen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>What to ask of Slurm</source>
        <translation>Was von Slurm angefordert wird</translation>
    </message>
    <message>
        <source>Save the script</source>
        <translation>Skript speichern</translation>
    </message>
    <message>
        <source>The cluster&apos;s nodes must be able to write here, and to read the videos.</source>
        <translation>Die Knoten des Clusters müssen hier schreiben und die Videos lesen können.</translation>
    </message>
    <message>
        <source>Results folder</source>
        <translation>Ergebnisordner</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Choose the results folder</source>
        <translation>Ergebnisordner wählen</translation>
    </message>
    <message>
        <source>The script</source>
        <translation>Das Skript</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Skript</translation>
    </message>
    <message>
        <source>What Slurm will run</source>
        <translation>Was Slurm ausführen wird</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>How far the submitted videos are</source>
        <translation>Wie weit die eingereichten Videos sind</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
    <message>
        <source>The jobs had ended already.</source>
        <translation>Die Jobs waren schon beendet.</translation>
    </message>
    <message>
        <source>Cancelled job %1.</source>
        <translation>Job %1 abgebrochen.</translation>
    </message>
    <message>
        <source>Gathering the summary…</source>
        <translation>Zusammenfassung wird erstellt…</translation>
    </message>
    <message>
        <source>The summary is in %1.</source>
        <translation>Die Zusammenfassung liegt in %1.</translation>
    </message>
    <message>
        <source>No video is open. Open some to submit them, or choose a study&apos;s folder to see its state.</source>
        <translation>Kein Video ist geöffnet. Öffnen Sie Videos zum Einreichen oder wählen Sie den Ordner einer Studie, um ihren Status zu sehen.</translation>
    </message>
    <message>
        <source>Analyzes the open video as a Slurm job, with the model and settings of the Analyze workspace.</source>
        <translation>Analysiert das geöffnete Video als Slurm-Job, mit Modell und Einstellungen des Arbeitsbereichs „Analyse“.</translation>
    </message>
    <message>
        <source>Analyzes the %1 open videos as a Slurm job array, with the model and settings of the Analyze workspace.</source>
        <translation>Analysiert die %1 geöffneten Videos als Slurm-Job-Array, mit Modell und Einstellungen des Arbeitsbereichs „Analyse“.</translation>
    </message>
    <message>
        <source>This computer has no Slurm. Save the script, and give it to sbatch on the cluster.</source>
        <translation>Auf diesem Computer gibt es kein Slurm. Speichern Sie das Skript und übergeben Sie es auf dem Cluster an sbatch.</translation>
    </message>
    <message>
        <source>Every video is finished already, with these settings.</source>
        <translation>Alle Videos sind mit diesen Einstellungen schon fertig.</translation>
    </message>
    <message>
        <source>Slurm still has work for this folder.</source>
        <translation>Slurm arbeitet noch für diesen Ordner.</translation>
    </message>
    <message>
        <source>There is nothing left to analyze, so there is no script.</source>
        <translation>Es bleibt nichts zu analysieren, daher gibt es kein Skript.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Submitting…</source>
        <translation>Wird eingereicht…</translation>
    </message>
    <message>
        <source>There was nothing left to submit.</source>
        <translation>Es blieb nichts einzureichen.</translation>
    </message>
    <message>
        <source>Submitted job %1. It goes on if you close Pugmark.</source>
        <translation>Job %1 eingereicht. Er läuft weiter, wenn Sie Pugmark schließen.</translation>
    </message>
    <message>
        <source>Waiting for Slurm.</source>
        <translation>Warten auf Slurm.</translation>
    </message>
    <message>
        <source>Looking at the videos…</source>
        <translation>Die Videos werden geprüft…</translation>
    </message>
</context>
<context>
    <name>pugmark::ConfidencePlot</name>
    <message>
        <source>Confidence plot</source>
        <translation>Konfidenzdiagramm</translation>
    </message>
    <message>
        <source>Click to show that frame. Scroll to zoom.</source>
        <translation>Klicken zeigt dieses Bild. Das Mausrad zoomt.</translation>
    </message>
</context>
<context>
    <name>pugmark::ContenderBox</name>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>A model folder…</source>
        <translation>Modellordner…</translation>
    </message>
    <message>
        <source>A pose file…</source>
        <translation>Posendatei…</translation>
    </message>
    <message>
        <source>Choose poses of this video</source>
        <translation>Posen dieses Videos wählen</translation>
    </message>
    <message>
        <source>Choose a model folder</source>
        <translation>Modellordner wählen</translation>
    </message>
</context>
<context>
    <name>pugmark::DisplayPanel</name>
    <message>
        <source>Trails</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Show where the followed point has just been (T).</source>
        <translation>Zeigen, wo der verfolgte Punkt gerade war (T).</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Write each point&apos;s name beside it (N).</source>
        <translation>Neben jedem Punkt seinen Namen zeigen (N).</translation>
    </message>
    <message>
        <source>Bridged</source>
        <translation>Überbrückt</translation>
    </message>
    <message>
        <source>Show, as hollow rings, the points that were estimated while the animal was briefly lost. Their confidence is 0.</source>
        <translation>Punkte, die geschätzt wurden, während das Tier kurz verloren war, als hohle Ringe zeigen. Ihre Konfidenz ist 0.</translation>
    </message>
    <message>
        <source>Confidence cut-off</source>
        <translation>Konfidenzschwelle</translation>
    </message>
    <message>
        <source>Hide points that are less confident. The result tables hold every point.</source>
        <translation>Punkte mit geringerer Konfidenz ausblenden. Die Ergebnistabellen enthalten alle Punkte.</translation>
    </message>
    <message>
        <source>The point that the trails and plots follow.</source>
        <translation>Der Punkt, dem Verlauf und Diagramme folgen.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Verfolgen</translation>
    </message>
</context>
<context>
    <name>pugmark::DropZone</name>
    <message>
        <source>Drop zone</source>
        <translation>Ablagefläche</translation>
    </message>
    <message>
        <source>Open a video…</source>
        <translation>Video öffnen…</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>Beispiel testen</translation>
    </message>
    <message>
        <source>Drop a video here</source>
        <translation>Video hierher ziehen</translation>
    </message>
    <message>
        <source>The sample is synthetic: a mouse drawn by Pugmark.</source>
        <translation>Das Beispiel ist synthetisch: eine von Pugmark gezeichnete Maus.</translation>
    </message>
    <message>
        <source>Or a folder of videos, images or cameras, a pose file, or a DeepLabCut project.</source>
        <translation>Oder einen Ordner mit Videos, Bildern oder Kameras, eine Posendatei oder ein DeepLabCut-Projekt.</translation>
    </message>
    <message>
        <source>Your files are never changed.</source>
        <translation>Ihre Dateien werden nie verändert.</translation>
    </message>
</context>
<context>
    <name>pugmark::EthogramRaster</name>
    <message>
        <source>Ethogram</source>
        <translation>Ethogramm</translation>
    </message>
    <message>
        <source>Up and Down choose a row, and Page Up and Page Down a bout. The square brackets move its edges to the frame on show, and Delete removes it.</source>
        <translation>Auf und Ab wählen eine Zeile, Bild auf und Bild ab eine Episode. Die eckigen Klammern setzen ihre Ränder auf das angezeigte Bild, Entf entfernt sie.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>scoring now</source>
        <translation>kodiert gerade</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>manuell</translation>
    </message>
    <message>
        <source>The wheel zooms, Shift and the wheel move along, and a double click shows all. Hatched stretches were not scored, or lack the points.</source>
        <translation>Das Mausrad zoomt, Umschalt+Mausrad verschiebt, ein Doppelklick zeigt alles. Schraffierte Abschnitte sind nicht kodiert, oder die Punkte fehlen.</translation>
    </message>
    <message>
        <source>Click to fold or unfold these rows.</source>
        <translation>Klicken klappt diese Zeilen ein oder aus.</translation>
    </message>
    <message>
        <source>%1 to %2, frames %3 to %4</source>
        <translation>%1 bis %2, Bilder %3 bis %4</translation>
    </message>
    <message>
        <source>Drag to draw a bout, or drag an edge. Delete removes the chosen bout.</source>
        <translation>Ziehen Sie, um eine Episode zu zeichnen oder einen Rand zu verschieben. Entf entfernt die gewählte Episode.</translation>
    </message>
    <message>
        <source>To change these bouts, choose %1 as the rater.</source>
        <translation>Um diese Episoden zu ändern, wählen Sie %1 als Beobachter.</translation>
    </message>
</context>
<context>
    <name>pugmark::EthogramView</name>
    <message>
        <source>Only the bouts of the rater who is scoring, %1, can be changed. Choose the rater under Score.</source>
        <translation>Nur die Episoden des gerade kodierenden Beobachters (%1) lassen sich ändern. Wählen Sie den Beobachter unter „Kodieren“.</translation>
    </message>
    <message>
        <source>There are no bouts to sum up.</source>
        <translation>Es gibt keine Episoden zum Zusammenfassen.</translation>
    </message>
    <message>
        <source>Transitions need bouts of at least two behaviors.</source>
        <translation>Übergänge brauchen Episoden von mindestens zwei Verhaltensweisen.</translation>
    </message>
    <message>
        <source>Choose two raters, or a rater and a model, that have a behavior of the same name.</source>
        <translation>Wählen Sie zwei Beobachter oder einen Beobachter und ein Modell mit einem gleichnamigen Verhalten.</translation>
    </message>
    <message>
        <source>Raster</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Every bout over time</source>
        <translation>Alle Episoden im Zeitverlauf</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Each behavior&apos;s bouts, time and latency in numbers</source>
        <translation>Episoden, Zeit und Latenz jedes Verhaltens in Zahlen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>The share of the time that each behavior takes</source>
        <translation>Der Zeitanteil jedes Verhaltens</translation>
    </message>
    <message>
        <source>Bouts</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>How long the bouts are</source>
        <translation>Wie lang die Episoden sind</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>Übergänge</translation>
    </message>
    <message>
        <source>Which behavior follows which</source>
        <translation>Welches Verhalten auf welches folgt</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>How well two raters, or a rater and a model, agree</source>
        <translation>Wie gut zwei Beobachter oder ein Beobachter und ein Modell übereinstimmen</translation>
    </message>
    <message>
        <source>Whose bouts</source>
        <translation>Episoden von</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>Verglichen mit</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Read bouts that were scored elsewhere.</source>
        <translation>Anderswo kodierte Episoden lesen.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Write the bouts as a table, or for BORIS.</source>
        <translation>Die Episoden als Tabelle oder für BORIS schreiben.</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>Tier</translation>
    </message>
    <message>
        <source>Whose rows are shown, and whom the keys score.</source>
        <translation>Wessen Zeilen angezeigt werden und für wen die Tasten kodieren.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Kodieren</translation>
    </message>
    <message>
        <source>Score behaviors by hand</source>
        <translation>Verhalten manuell kodieren</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Change the rules that find behaviors without training</source>
        <translation>Die Regeln ändern, die Verhalten ohne Training finden</translation>
    </message>
    <message>
        <source>Rules:</source>
        <translation>Regeln:</translation>
    </message>
    <message>
        <source>All animals</source>
        <translation>Alle Tiere</translation>
    </message>
    <message>
        <source>No rule applies here. Turn one on, or add a behavior and score it by hand.</source>
        <translation>Hier gilt keine Regel. Schalten Sie eine ein oder fügen Sie ein Verhalten hinzu und kodieren Sie es manuell.</translation>
    </message>
    <message>
        <source>Applying the rules…</source>
        <translation>Regeln werden angewendet…</translation>
    </message>
    <message>
        <source> (automatic)</source>
        <translation> (automatisch)</translation>
    </message>
    <message>
        <source>Too high if it learnt from this video</source>
        <translation>Zu hoch, falls aus diesem Video gelernt wurde</translation>
    </message>
    <message>
        <source>There are no bouts yet.</source>
        <translation>Es gibt noch keine Episoden.</translation>
    </message>
</context>
<context>
    <name>pugmark::ExpertSettings</name>
    <message>
        <source>Draw on the picture</source>
        <translation>Im Bild zeichnen</translation>
    </message>
    <message>
        <source>Exact (slow)</source>
        <translation>Exakt (langsam)</translation>
    </message>
    <message>
        <source>Run the detector on every frame, in float32, as DeepLabCut does.</source>
        <translation>Den Detektor wie DeepLabCut in jedem Bild ausführen, in float32.</translation>
    </message>
    <message>
        <source>Write a labeled video</source>
        <translation>Video mit Posen schreiben</translation>
    </message>
    <message>
        <source>A copy of the video with the points above the confidence cut-off drawn in.</source>
        <translation>Eine Kopie des Videos, in die alle Punkte über der Konfidenzschwelle eingezeichnet sind.</translation>
    </message>
    <message>
        <source>Write timestamps</source>
        <translation>Zeitstempel schreiben</translation>
    </message>
    <message>
        <source>A table with each frame&apos;s time, to line poses up with other recordings.</source>
        <translation>Eine Tabelle mit der Zeit jedes Bildes, um Posen mit anderen Aufzeichnungen abzugleichen.</translation>
    </message>
    <message>
        <source>Self-paced adaptation</source>
        <translation>Stufenweise Anpassung</translation>
    </message>
    <message>
        <source>When adapting, go three rounds, from the surest points to the less sure.</source>
        <translation>In drei Runden anpassen, von den sichersten zu den weniger sicheren Punkten.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Leave alone</source>
        <translation>Belassen</translation>
    </message>
    <message>
        <source>Redo if changed</source>
        <translation>Neu bei Änderung</translation>
    </message>
    <message>
        <source>Redo all afresh</source>
        <translation>Alle von vorn</translation>
    </message>
    <message>
        <source>What Analyze all does with videos that have results. Redo if changed skips those whose video, model and settings are the same. Redo all afresh resumes nothing either.</source>
        <translation>Was „Alle analysieren“ mit Videos macht, die schon Ergebnisse haben. „Neu bei Änderung“ überspringt sie, wenn Video, Modell und Einstellungen gleich sind. „Alle von vorn“ setzt auch nichts fort.</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Ausschnitt</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertige</translation>
    </message>
    <message>
        <source>First frame to analyze</source>
        <translation>Erstes zu analysierendes Bild</translation>
    </message>
    <message>
        <source>Last frame to analyze</source>
        <translation>Letztes zu analysierendes Bild</translation>
    </message>
    <message>
        <source>end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Analyze all frames</source>
        <translation>Alle Bilder analysieren</translation>
    </message>
    <message>
        <source>%1, counted from 0, in every video</source>
        <translation>%1, ab 0 gezählt, in jedem Video</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Crop region</source>
        <translation>Ausschnitt</translation>
    </message>
    <message>
        <source>Whole picture</source>
        <translation>Ganzes Bild</translation>
    </message>
    <message>
        <source>Left, top, width and height in pixels, for every video. Animals are looked for only there. Results stay in pixels of the whole picture.</source>
        <translation>Links, oben, Breite und Höhe in Pixeln, für jedes Video. Tiere werden nur dort gesucht. Die Ergebnisse gelten weiter in Pixeln des ganzen Bildes.</translation>
    </message>
    <message>
        <source>Analyze the whole picture</source>
        <translation>Das ganze Bild analysieren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no crop region. Give left, top, width and height in pixels, such as 100,0,440,480, with sides of at least %2.</source>
        <translation>„%1“ ist kein Ausschnitt. Geben Sie links, oben, Breite und Höhe in Pixeln an, etwa 100,0,440,480, mit Seiten von mindestens %2.</translation>
    </message>
    <message>
        <source>Beside the video</source>
        <translation>Neben dem Video</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>In %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Choose a folder for results</source>
        <translation>Ergebnisordner wählen</translation>
    </message>
    <message>
        <source>All frames are analyzed already.</source>
        <translation>Es werden bereits alle Bilder analysiert.</translation>
    </message>
    <message>
        <source>The whole picture is analyzed already.</source>
        <translation>Es wird bereits das ganze Bild analysiert.</translation>
    </message>
</context>
<context>
    <name>pugmark::FigureView</name>
    <message>
        <source>Scroll to zoom. Double-click to show all.</source>
        <translation>Das Mausrad zoomt. Ein Doppelklick zeigt alles.</translation>
    </message>
</context>
<context>
    <name>pugmark::FileCommands</name>
    <message>
        <source>Synthetic sample</source>
        <translation>Synthetisches Beispiel</translation>
    </message>
    <message>
        <source>Open videos, a project, labels or poses</source>
        <translation>Videos, Projekt, Markierungen oder Posen öffnen</translation>
    </message>
    <message>
        <source>Open a folder of videos, images or labels</source>
        <translation>Ordner mit Videos, Bildern oder Markierungen öffnen</translation>
    </message>
    <message>
        <source>Save a copy of the project</source>
        <translation>Kopie des Projekts speichern</translation>
    </message>
    <message>
        <source>Save the project as</source>
        <translation>Projekt speichern unter</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>Wo ist %1?</translation>
    </message>
</context>
<context>
    <name>pugmark::FiltersView</name>
    <message>
        <source>Change the filter: %1</source>
        <translation>Filter ändern: %1</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>Less confident points count as missing.</source>
        <translation>Punkte mit geringerer Konfidenz gelten als fehlend.</translation>
    </message>
    <message>
        <source>Fill gaps</source>
        <translation>Lücken füllen</translation>
    </message>
    <message>
        <source>Gaps up to this long are filled along a line. Longer ones stay.</source>
        <translation>Lücken bis zu dieser Länge werden linear gefüllt. Längere bleiben.</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Removes leaps under half this long.</source>
        <translation>Entfernt Sprünge, die kürzer als die halbe Länge sind.</translation>
    </message>
    <message>
        <source> frames</source>
        <translation> Bilder</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Save poses…</source>
        <translation>Posen speichern…</translation>
    </message>
    <message>
        <source>Saves the filtered poses as a DeepLabCut CSV file. The raw ones are never changed.</source>
        <translation>Speichert die gefilterten Posen als DeepLabCut-CSV-Datei. Die Rohposen werden nie verändert.</translation>
    </message>
    <message>
        <source>Reset the filters</source>
        <translation>Filter zurücksetzen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Savitzky-Golay</source>
        <translation>Savitzky-Golay</translation>
    </message>
    <message>
        <source>Butterworth</source>
        <translation>Butterworth</translation>
    </message>
    <message>
        <source>Kalman</source>
        <translation>Kalman</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Change the smoothing</source>
        <translation>Glättung ändern</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Longer is smoother.</source>
        <translation>Länger ist glatter.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Of the polynomial. Lower is smoother.</source>
        <translation>Der Grad des Polynoms. Niedriger ist glatter.</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Grenzfrequenz</translation>
    </message>
    <message>
        <source>Faster movement is taken out, with no lag.</source>
        <translation>Schnellere Bewegung wird ohne Verzögerung herausgefiltert.</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Higher cuts more sharply.</source>
        <translation>Höher trennt schärfer.</translation>
    </message>
    <message>
        <source>Agility</source>
        <translation>Agilität</translation>
    </message>
    <message>
        <source>Smaller is smoother.</source>
        <translation>Kleiner ist glatter.</translation>
    </message>
    <message>
        <source>Save the filtered poses</source>
        <translation>Gefilterte Posen speichern</translation>
    </message>
    <message>
        <source>%1, raw and filtered</source>
        <translation>%1, roh und gefiltert</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Gefiltert</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Roh</translation>
    </message>
    <message>
        <source>Raw distance</source>
        <translation>Strecke, roh</translation>
    </message>
</context>
<context>
    <name>pugmark::FramesPanel</name>
    <message>
        <source>Suggest</source>
        <translation>Vorschlagen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Frames to label</source>
        <translation>Zu markierende Bilder</translation>
    </message>
    <message>
        <source>A few varied frames teach a model more than many alike. Suggested ones are listed here.</source>
        <translation>Aus wenigen verschiedenen Bildern lernt ein Modell mehr als aus vielen ähnlichen. Vorschläge erscheinen hier.</translation>
    </message>
    <message>
        <source>Evenly spaced</source>
        <translation>Gleichmäßig verteilt</translation>
    </message>
    <message>
        <source>Most varied in appearance</source>
        <translation>Möglichst verschiedene</translation>
    </message>
    <message>
        <source>Worst predictions</source>
        <translation>Schlechteste Vorhersagen</translation>
    </message>
    <message>
        <source>How to choose frames</source>
        <translation>Art der Bildauswahl</translation>
    </message>
    <message>
        <source>Number of frames to suggest</source>
        <translation>Zahl der vorzuschlagenden Bilder</translation>
    </message>
    <message>
        <source>Empty the list. Labels stay.</source>
        <translation>Die Liste leeren. Markierungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Bild %1</translation>
    </message>
    <message>
        <source>Choosing varied frames</source>
        <translation>Verschiedenartige Bilder werden gewählt</translation>
    </message>
    <message>
        <source>Finding the worst predictions</source>
        <translation>Schlechteste Vorhersagen werden gesucht</translation>
    </message>
    <message>
        <source>The worst predictions need a finished analysis. Ctrl+Enter starts one.</source>
        <translation>Für die schlechtesten Vorhersagen ist eine fertige Analyse nötig. Strg+Eingabe startet eine.</translation>
    </message>
    <message>
        <source>There are no more frames to suggest in this way.</source>
        <translation>Auf diese Weise lassen sich keine weiteren Bilder vorschlagen.</translation>
    </message>
    <message>
        <source>Frames are being chosen.</source>
        <translation>Bilder werden gerade ausgewählt.</translation>
    </message>
    <message>
        <source>No frames are suggested.</source>
        <translation>Es sind keine Bilder vorgeschlagen.</translation>
    </message>
</context>
<context>
    <name>pugmark::GaitView</name>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Stride of %1</source>
        <translation>Schrittzyklus von %1</translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation>Zykluslänge</translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation>Zyklusdauer</translation>
    </message>
    <message>
        <source>Duty factor</source>
        <translation>Standanteil</translation>
    </message>
    <message>
        <source>No steps were found. Gait needs an animal that walks across the picture, seen from the side or from below. Check the limbs, or add steps under Show: Events, to correct.</source>
        <translation>Keine Schritte gefunden. Die Ganganalyse braucht ein Tier, das durch das Bild läuft, von der Seite oder von unten gesehen. Prüfen Sie die Gliedmaßen oder ergänzen Sie Schritte unter „Zeigen“: „Ereignisse (Korrektur)“.</translation>
    </message>
    <message>
        <source>treadmill</source>
        <translation>Laufband</translation>
    </message>
    <message>
        <source>overground</source>
        <translation>fester Boden</translation>
    </message>
    <message>
        <source>Footfalls</source>
        <translation>Fußfolge</translation>
    </message>
    <message>
        <source>Events, to correct</source>
        <translation>Ereignisse (Korrektur)</translation>
    </message>
    <message>
        <source>Table of means</source>
        <translation>Tabelle der Mittel</translation>
    </message>
    <message>
        <source>Phase and symmetry</source>
        <translation>Phase und Symmetrie</translation>
    </message>
    <message>
        <source>Table of strides</source>
        <translation>Tabelle der Zyklen</translation>
    </message>
    <message>
        <source>Less confident points count as missing.</source>
        <translation>Punkte mit geringerer Konfidenz gelten als fehlend.</translation>
    </message>
    <message>
        <source>Move it here</source>
        <translation>Hierher</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Forget this limb&apos;s corrections</source>
        <translation>Korrekturen dieser Gliedmaße verwerfen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Limb</source>
        <translation>Gliedmaße</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Add contact</source>
        <translation>+ Aufsetzen</translation>
    </message>
    <message>
        <source>Add lift</source>
        <translation>+ Abheben</translation>
    </message>
    <message>
        <source>The limb lands in the frame on show.</source>
        <translation>Die Gliedmaße setzt im angezeigten Bild auf.</translation>
    </message>
    <message>
        <source>The limb leaves the ground in the frame on show.</source>
        <translation>Die Gliedmaße hebt im angezeigten Bild ab.</translation>
    </message>
    <message>
        <source>Moves the nearest event to the frame on show.</source>
        <translation>Verschiebt das nächstgelegene Ereignis auf das angezeigte Bild.</translation>
    </message>
    <message>
        <source>Add a contact</source>
        <translation>Aufsetzen hinzufügen</translation>
    </message>
    <message>
        <source>Add a lift</source>
        <translation>Abheben hinzufügen</translation>
    </message>
    <message>
        <source>Move a gait event</source>
        <translation>Gangereignis verschieben</translation>
    </message>
    <message>
        <source>Delete a gait event</source>
        <translation>Gangereignis löschen</translation>
    </message>
    <message>
        <source>Forget gait corrections</source>
        <translation>Gangkorrekturen verwerfen</translation>
    </message>
    <message>
        <source>Add a limb</source>
        <translation>Gliedmaße hinzufügen</translation>
    </message>
    <message>
        <source>Add a paw or hoof…</source>
        <translation>Pfote oder Huf ergänzen…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>A point on the trunk, against which the limbs swing.</source>
        <translation>Ein Punkt am Rumpf, gegenüber dem die Gliedmaßen schwingen.</translation>
    </message>
    <message>
        <source>Choose the trunk</source>
        <translation>Rumpfpunkt wählen</translation>
    </message>
    <message>
        <source>Limbs</source>
        <translation>Gliedmaßen</translation>
    </message>
    <message>
        <source>Trunk</source>
        <translation>Rumpf</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>SuperAnimal paper</source>
        <translation>Wie SuperAnimal</translation>
    </message>
    <message>
        <source>The paper&apos;s settings suit a horse at 24 frames a second.</source>
        <translation>Die Einstellungen der Publikation passen zu einem Pferd bei 24 Bildern pro Sekunde.</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Change the gait method</source>
        <translation>Methode der Ganganalyse ändern</translation>
    </message>
    <message>
        <source>Change the direction</source>
        <translation>Richtung ändern</translation>
    </message>
    <message>
        <source>Change the confidence for gait</source>
        <translation>Konfidenz der Ganganalyse ändern</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>This frame has no poses. Go to one that has.</source>
        <translation>Dieses Bild hat keine Posen. Gehen Sie zu einem mit Posen.</translation>
    </message>
    <message>
        <source>This limb has no events.</source>
        <translation>Diese Gliedmaße hat keine Ereignisse.</translation>
    </message>
    <message>
        <source>Nearest: contact at frame %1</source>
        <translation>Am nächsten: Aufsetzen bei Bild %1</translation>
    </message>
    <message>
        <source>Nearest: lift at frame %1</source>
        <translation>Am nächsten: Abheben bei Bild %1</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Auslenkung</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Leave this limb out</source>
        <translation>Diese Gliedmaße weglassen</translation>
    </message>
    <message>
        <source>Leave a limb out</source>
        <translation>Gliedmaße weglassen</translation>
    </message>
    <message>
        <source>Add the paws or hooves under Limbs, and choose a point on the trunk. Gait needs a view from the side or from below.</source>
        <translation>Fügen Sie unter „Gliedmaßen“ die Pfoten oder Hufe hinzu und wählen Sie einen Punkt am Rumpf. Die Ganganalyse braucht eine Ansicht von der Seite oder von unten.</translation>
    </message>
    <message>
        <source>Export the gait table…</source>
        <translation>Gangtabelle exportieren…</translation>
    </message>
    <message>
        <source>A row for each stride…</source>
        <translation>Eine Zeile je Schrittzyklus…</translation>
    </message>
    <message>
        <source>Each limb&apos;s means…</source>
        <translation>Mittelwerte je Gliedmaße…</translation>
    </message>
    <message>
        <source>Phase and symmetry…</source>
        <translation>Phase und Symmetrie…</translation>
    </message>
    <message>
        <source>This needs two limbs or more.</source>
        <translation>Dafür sind mindestens zwei Gliedmaßen nötig.</translation>
    </message>
    <message>
        <source>Save the table</source>
        <translation>Tabelle speichern</translation>
    </message>
    <message>
        <source>The event is in this frame. Go to the frame where it belongs.</source>
        <translation>Das Ereignis liegt in diesem Bild. Gehen Sie zu dem Bild, in das es gehört.</translation>
    </message>
    <message>
        <source>No strides have been found yet.</source>
        <translation>Es wurden noch keine Schrittzyklen gefunden.</translation>
    </message>
</context>
<context>
    <name>pugmark::Gallery</name>
    <message>
        <source>Frames to look at</source>
        <translation>Auffällige Bilder</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Fix %1</source>
        <translation>%1 korrigieren</translation>
    </message>
    <message>
        <source>Open this frame in Label.</source>
        <translation>Dieses Bild unter „Markierung“ öffnen.</translation>
    </message>
</context>
<context>
    <name>pugmark::JitterView</name>
    <message>
        <source>per frame</source>
        <translation>je Bild</translation>
    </message>
    <message>
        <source>Jitter of %1</source>
        <translation>Jitter von %1</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>Jitter</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>%1 by point</source>
        <translation>%1 je Punkt</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Hull area</source>
        <translation>Hüllfläche</translation>
    </message>
    <message>
        <source>Dropped points</source>
        <translation>Ausgefallene Punkte</translation>
    </message>
    <message>
        <source>A point under this confidence counts as dropped.</source>
        <translation>Ein Punkt unter dieser Konfidenz gilt als ausgefallen.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Under</source>
        <translation>Unter</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Gegen</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Gefiltert</translation>
    </message>
    <message>
        <source>A pose file…</source>
        <translation>Posendatei…</translation>
    </message>
    <message>
        <source>Compare with a pose file</source>
        <translation>Mit einer Posendatei vergleichen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Roh</translation>
    </message>
</context>
<context>
    <name>pugmark::JobPanel</name>
    <message>
        <source>Stopping…</source>
        <translation>Wird gestoppt…</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Wird gestartet…</translation>
    </message>
    <message>
        <source>%1: %2 of %3</source>
        <translation>%1: %2 von %3</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Stop all</source>
        <translation>Alle stoppen</translation>
    </message>
    <message>
        <source>%1 more waiting</source>
        <translation>Noch %1 wartend</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>It is stopping, and saves what it has done.</source>
        <translation>Er wird gestoppt und speichert das Erreichte.</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelActions</name>
    <message>
        <source>Adopt the prediction</source>
        <translation>Vorhersage übernehmen</translation>
    </message>
    <message>
        <source>Adopt all in this frame</source>
        <translation>Alle im Bild übernehmen</translation>
    </message>
    <message>
        <source>Place points afresh</source>
        <translation>Punkte neu setzen</translation>
    </message>
    <message>
        <source>Skip a point</source>
        <translation>Punkt überspringen</translation>
    </message>
    <message>
        <source>Go back a point</source>
        <translation>Einen Punkt zurück</translation>
    </message>
    <message>
        <source>Mark as visible</source>
        <translation>Als sichtbar kennzeichnen</translation>
    </message>
    <message>
        <source>Mark as occluded, or back</source>
        <translation>„Verdeckt“ ein/aus</translation>
    </message>
    <message>
        <source>Mark as unlabelled</source>
        <translation>Auf „Unmarkiert“ setzen</translation>
    </message>
    <message>
        <source>Mark as not defined</source>
        <translation>Auf „Undefiniert“ setzen</translation>
    </message>
    <message>
        <source>Delete the point</source>
        <translation>Punkt löschen</translation>
    </message>
    <message>
        <source>Delete the animal</source>
        <translation>Tier löschen</translation>
    </message>
    <message>
        <source>Nudge up</source>
        <translation>Nach oben rücken</translation>
    </message>
    <message>
        <source>Nudge left</source>
        <translation>Nach links rücken</translation>
    </message>
    <message>
        <source>Nudge down</source>
        <translation>Nach unten rücken</translation>
    </message>
    <message>
        <source>Nudge right</source>
        <translation>Nach rechts rücken</translation>
    </message>
    <message>
        <source>Rotate left</source>
        <translation>Nach links drehen</translation>
    </message>
    <message>
        <source>Rotate right</source>
        <translation>Nach rechts drehen</translation>
    </message>
    <message>
        <source>Choose animal %1</source>
        <translation>Tier %1 wählen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>This animal has no prediction to accept.</source>
        <translation>Für dieses Tier gibt es keine Vorhersage zum Übernehmen.</translation>
    </message>
    <message>
        <source>This frame has no prediction to accept.</source>
        <translation>Für dieses Bild gibt es keine Vorhersage zum Übernehmen.</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelCanvas</name>
    <message>
        <source>Picture to label</source>
        <translation>Zu markierendes Bild</translation>
    </message>
    <message>
        <source>Cancel, or stop placing</source>
        <translation>Abbrechen oder Setzen beenden</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>Lupe</translation>
    </message>
    <message>
        <source>Hide the points</source>
        <translation>Punkte ausblenden</translation>
    </message>
    <message>
        <source>On the picture</source>
        <translation>Im Bild</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Place the next point, or select</source>
        <translation>Nächsten Punkt setzen oder wählen</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Umschalt+Klick</translation>
    </message>
    <message>
        <source>Place it on top of another</source>
        <translation>Auf einen anderen setzen</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>Rechtsklick</translation>
    </message>
    <message>
        <source>Place or mark as occluded</source>
        <translation>Als verdeckt setzen/kennzeichnen</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Adopt a prediction</source>
        <translation>Vorhersage übernehmen</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Move a point, or pan</source>
        <translation>Punkt oder Ansicht verschieben</translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation>Alt+Ziehen</translation>
    </message>
    <message>
        <source>Move the animal (or Shift+drag)</source>
        <translation>Tier bewegen (auch Umschalt+Ziehen)</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Strg+Ziehen</translation>
    </message>
    <message>
        <source>Rotate it (or Alt+wheel)</source>
        <translation>Tier drehen (auch Alt+Mausrad)</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom at the cursor</source>
        <translation>Am Mauszeiger zoomen</translation>
    </message>
    <message>
        <source>Down, Up</source>
        <translation>Ab, Auf</translation>
    </message>
    <message>
        <source>Skip or go back a point</source>
        <translation>Einen Punkt vor oder zurück</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 bis 9</translation>
    </message>
    <message>
        <source>Choose an animal</source>
        <translation>Tier wählen</translation>
    </message>
    <message>
        <source>Rotate %1</source>
        <translation>%1 drehen</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>The points are hidden. H shows them.</source>
        <translation>Die Punkte sind ausgeblendet. H zeigt sie.</translation>
    </message>
    <message>
        <source>Click to place %1. S skips, W goes back, Esc stops.</source>
        <translation>Klicken setzt %1. S überspringt, W geht zurück, Esc beendet.</translation>
    </message>
    <message>
        <source>Predicted. Enter adopts it, a drag corrects it, P starts afresh.</source>
        <translation>Vorhergesagt. Eingabe übernimmt, Ziehen korrigiert, P beginnt neu.</translation>
    </message>
    <message>
        <source>Carried over. Enter accepts it, a drag corrects it, P starts afresh.</source>
        <translation>Übertragen. Eingabe bestätigt, Ziehen korrigiert, P beginnt neu.</translation>
    </message>
    <message>
        <source>P starts placing points.</source>
        <translation>P beginnt das Setzen der Punkte.</translation>
    </message>
    <message>
        <source>Open a video and go to Label first.</source>
        <translation>Öffnen Sie zuerst ein Video und wechseln Sie zu „Markierung“.</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelGuide</name>
    <message>
        <source>G does the same.</source>
        <translation>G tut dasselbe.</translation>
    </message>
    <message>
        <source>Show where this video is now, or a copy of it that works.</source>
        <translation>Geben Sie an, wo dieses Video jetzt liegt, oder eine intakte Kopie davon.</translation>
    </message>
    <message>
        <source>Find the video…</source>
        <translation>Video suchen…</translation>
    </message>
    <message>
        <source>This project is read-only here. You can look at it and export it.</source>
        <translation>Dieses Projekt ist hier schreibgeschützt. Sie können es ansehen und exportieren.</translation>
    </message>
    <message>
        <source>Save a copy to edit…</source>
        <translation>Arbeitskopie speichern…</translation>
    </message>
    <message>
        <source>Type a name for each point, such as nose, and press Enter.</source>
        <translation>Geben Sie für jeden Punkt einen Namen ein, etwa nose, und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Go on to label</source>
        <translation>Weiter zum Markieren</translation>
    </message>
    <message>
        <source>Add, rename, order and link points. Labels follow their points.</source>
        <translation>Punkte hinzufügen, umbenennen, ordnen und verbinden. Markierungen folgen ihren Punkten.</translation>
    </message>
    <message>
        <source>Labels need points, and the project has none yet.</source>
        <translation>Markierungen brauchen Punkte, und das Projekt hat noch keine.</translation>
    </message>
    <message>
        <source>Choose the points</source>
        <translation>Punkte wählen</translation>
    </message>
    <message>
        <source>Carried here by optical flow. Step on to check; Enter takes this frame alone.</source>
        <translation>Per optischem Fluss übertragen. Blättern Sie zum Prüfen weiter; Eingabe bestätigt nur dieses Bild.</translation>
    </message>
    <message>
        <source>Accept %1 carried frames</source>
        <translation>%1 Bilder bestätigen</translation>
    </message>
    <message>
        <source>This is a prediction. Drag the points that are wrong, or press Enter if none is.</source>
        <translation>Dies ist eine Vorhersage. Ziehen Sie falsche Punkte zurecht oder drücken Sie Eingabe, wenn alle stimmen.</translation>
    </message>
    <message>
        <source>Adopt the prediction</source>
        <translation>Vorhersage übernehmen</translation>
    </message>
    <message>
        <source>Click on %1 in the picture, or first let Pugmark pick frames to label.</source>
        <translation>Klicken Sie im Bild auf %1 oder lassen Sie Pugmark erst Bilder zum Markieren wählen.</translation>
    </message>
    <message>
        <source>Click on %1 in the picture. Right-click if it is hidden; S skips it.</source>
        <translation>Klicken Sie im Bild auf %1. Rechtsklick, wenn verdeckt; S überspringt.</translation>
    </message>
    <message>
        <source>Choose a point in the list to place it, or press C for the last pose.</source>
        <translation>Wählen Sie in der Liste einen Punkt zum Setzen oder drücken Sie C für die letzte Pose.</translation>
    </message>
    <message>
        <source>All %1 suggested frames have labels. File &gt; Export writes them out.</source>
        <translation>Alle %1 vorgeschlagenen Bilder sind markiert. Datei &gt; Exportieren gibt sie aus.</translation>
    </message>
    <message>
        <source>Saved. Drag a point to correct it, or press G to go on.</source>
        <translation>Gespeichert. Ziehen Sie einen Punkt zum Korrigieren oder gehen Sie mit G weiter.</translation>
    </message>
    <message>
        <source>Next animal</source>
        <translation>Nächstes Tier</translation>
    </message>
    <message>
        <source>Next frame (%1 to go)</source>
        <translation>Nächstes Bild (noch %1)</translation>
    </message>
    <message>
        <source>Choosing frames…</source>
        <translation>Bilder werden gewählt…</translation>
    </message>
    <message>
        <source>This is the last one</source>
        <translation>Dies ist das letzte</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächstes Bild</translation>
    </message>
    <message>
        <source>Back to the first frame</source>
        <translation>Zurück zum ersten Bild</translation>
    </message>
    <message>
        <source>Suggest frames to label</source>
        <translation>Bilder vorschlagen</translation>
    </message>
    <message>
        <source>Suggest more frames</source>
        <translation>Mehr Bilder vorschlagen</translation>
    </message>
    <message>
        <source>Swaps can be corrected once two or more animals have been analyzed.</source>
        <translation>Vertauschungen lassen sich korrigieren, sobald mindestens zwei Tiere analysiert sind.</translation>
    </message>
    <message>
        <source>Find likely swaps</source>
        <translation>Vertauschungen suchen</translation>
    </message>
    <message>
        <source>No likely swap was found. Ctrl+T swaps at any frame.</source>
        <translation>Keine wahrscheinliche Vertauschung gefunden. Strg+T tauscht an jedem Bild.</translation>
    </message>
    <message>
        <source>Look for the frames in which two animals took each other&apos;s names.</source>
        <translation>Die Bilder suchen, in denen zwei Tiere ihre Namen getauscht haben.</translation>
    </message>
    <message>
        <source>Step back and forth. If the colours change animals here, press Ctrl+T.</source>
        <translation>Blättern Sie vor und zurück. Wechseln hier die Farben das Tier, drücken Sie Strg+T.</translation>
    </message>
    <message>
        <source>Next likely swap</source>
        <translation>Nächste Vertauschung</translation>
    </message>
    <message>
        <source>Frames are being chosen.</source>
        <translation>Bilder werden gerade ausgewählt.</translation>
    </message>
    <message>
        <source>No other suggested frame is left to label.</source>
        <translation>Es ist kein weiteres vorgeschlagenes Bild zu markieren.</translation>
    </message>
    <message>
        <source>The search is running.</source>
        <translation>Die Suche läuft.</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelSetList</name>
    <message>
        <source>Add other labels…</source>
        <translation>Weitere Markierungen…</translation>
    </message>
    <message>
        <source>Another project, or labels of DeepLabCut, SLEAP, Lightning Pose or COCO. They may have other points.</source>
        <translation>Ein anderes Projekt oder Markierungen aus DeepLabCut, SLEAP, Lightning Pose oder COCO. Sie dürfen andere Punkte haben.</translation>
    </message>
    <message>
        <source>Add labels</source>
        <translation>Markierungen hinzufügen</translation>
    </message>
    <message>
        <source>Train on these labels</source>
        <translation>Mit diesen Markierungen trainieren</translation>
    </message>
    <message>
        <source>This project</source>
        <translation>Dieses Projekt</translation>
    </message>
    <message>
        <source>Train on %1</source>
        <translation>Mit %1 trainieren</translation>
    </message>
    <message>
        <source>Take these labels off the list</source>
        <translation>Diese Markierungen aus der Liste nehmen</translation>
    </message>
    <message>
        <source>Label a few frames first.</source>
        <translation>Markieren Sie zuerst einige Bilder.</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelView</name>
    <message>
        <source>Place %1</source>
        <translation>%1 setzen</translation>
    </message>
    <message>
        <source>Mark %1 as visible</source>
        <translation>%1 als sichtbar kennzeichnen</translation>
    </message>
    <message>
        <source>Mark %1 as occluded</source>
        <translation>%1 als verdeckt kennzeichnen</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Mark %1 as not defined</source>
        <translation>%1 als undefiniert kennzeichnen</translation>
    </message>
    <message>
        <source>Nudge %1</source>
        <translation>%1 verrücken</translation>
    </message>
    <message>
        <source>Rotate %1</source>
        <translation>%1 drehen</translation>
    </message>
    <message>
        <source>Adopt %1</source>
        <translation>%1 übernehmen</translation>
    </message>
    <message>
        <source>Adopt all animals</source>
        <translation>Alle Tiere übernehmen</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelWorkspace</name>
    <message>
        <source>&amp;Copy the pose</source>
        <translation>Pose &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste the pose</source>
        <translation>Pose &amp;einfügen</translation>
    </message>
    <message>
        <source>Take the &amp;last labelled pose</source>
        <translation>&amp;Letzte markierte Pose übernehmen</translation>
    </message>
    <message>
        <source>Add an an&amp;imal</source>
        <translation>&amp;Tier hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Go on (the blue button)</source>
        <translation>&amp;Weiter (blaue Schaltfläche)</translation>
    </message>
    <message>
        <source>&amp;Next in the list</source>
        <translation>&amp;Nächstes in der Liste</translation>
    </message>
    <message>
        <source>&amp;Previous in the list</source>
        <translation>&amp;Vorheriges in der Liste</translation>
    </message>
    <message>
        <source>Next &amp;labelled frame</source>
        <translation>Nächstes &amp;markiertes Bild</translation>
    </message>
    <message>
        <source>Previous labelled frame</source>
        <translation>Vorheriges markiertes Bild</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächstes Bild</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Vorheriges Bild</translation>
    </message>
    <message>
        <source>&amp;Back to the last edit</source>
        <translation>&amp;Zurück zur letzten Änderung</translation>
    </message>
    <message>
        <source>&amp;Carry the pose forward</source>
        <translation>&amp;Pose übertragen</translation>
    </message>
    <message>
        <source>&amp;Accept all carried poses</source>
        <translation>&amp;Alle übertragenen Posen bestätigen</translation>
    </message>
    <message>
        <source>&amp;Discard the carried poses</source>
        <translation>Übertragene Posen v&amp;erwerfen</translation>
    </message>
    <message>
        <source>Suggest &amp;frames</source>
        <translation>&amp;Bilder vorschlagen</translation>
    </message>
    <message>
        <source>Find likely s&amp;waps</source>
        <translation>Vertauschungen s&amp;uchen</translation>
    </message>
    <message>
        <source>&amp;Swap from here on</source>
        <translation>Ab hier &amp;tauschen</translation>
    </message>
    <message>
        <source>Edit the s&amp;keleton</source>
        <translation>&amp;Skelett bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Nudge and rotate</source>
        <translation>&amp;Verrücken und drehen</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>Posen</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>The points of the selected animal</source>
        <translation>Die Punkte des gewählten Tieres</translation>
    </message>
    <message>
        <source>Suggested frames to label</source>
        <translation>Zum Markieren vorgeschlagene Bilder</translation>
    </message>
    <message>
        <source>Swaps</source>
        <translation>Tausch</translation>
    </message>
    <message>
        <source>Correct the identities in predictions</source>
        <translation>Die Identitäten in Vorhersagen korrigieren</translation>
    </message>
    <message>
        <source>Skeleton</source>
        <translation>Skelett</translation>
    </message>
    <message>
        <source>Add, rename and link points</source>
        <translation>Punkte hinzufügen, umbenennen und verbinden</translation>
    </message>
    <message>
        <source>Brightness and display</source>
        <translation>Helligkeit und Anzeige</translation>
    </message>
    <message>
        <source>Last pose</source>
        <translation>Letzte Pose</translation>
    </message>
    <message>
        <source>Copy this animal from the last labelled frame (C)</source>
        <translation>Dieses Tier aus dem letzten markierten Bild kopieren (C)</translation>
    </message>
    <message>
        <source>Carry forward</source>
        <translation>Übertragen</translation>
    </message>
    <message>
        <source>Follow this animal&apos;s points through the next %1 frames (F)</source>
        <translation>Die Punkte dieses Tieres durch die nächsten %1 Bilder verfolgen (F)</translation>
    </message>
    <message>
        <source>Confidence cut-off</source>
        <translation>Konfidenzschwelle</translation>
    </message>
    <message>
        <source>Less confident predicted points are neither shown nor adopted.</source>
        <translation>Vorhergesagte Punkte mit geringerer Konfidenz werden weder angezeigt noch übernommen.</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Show each point&apos;s name (N)</source>
        <translation>Den Namen jedes Punktes zeigen (N)</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>Lupe</translation>
    </message>
    <message>
        <source>Enlarge what is under the cursor (M)</source>
        <translation>Die Stelle unter dem Mauszeiger vergrößern (M)</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>Open a video and go to Label first.</source>
        <translation>Öffnen Sie zuerst ein Video und wechseln Sie zu „Markierung“.</translation>
    </message>
    <message>
        <source>Carry a pose forward first.</source>
        <translation>Übertragen Sie zuerst eine Pose.</translation>
    </message>
</context>
<context>
    <name>pugmark::Labelling</name>
    <message>
        <source>This tab shows the predictions alone. Points are edited in the Points tab.</source>
        <translation>Dieser Reiter zeigt nur die Vorhersagen. Punkte bearbeiten Sie im Reiter „Punkte“.</translation>
    </message>
    <message>
        <source>%1 and all its labels are gone. Ctrl+Z brings them back.</source>
        <translation>%1 wurde samt allen Markierungen entfernt. Strg+Z stellt sie wieder her.</translation>
    </message>
    <message>
        <source>This animal has no points here to copy.</source>
        <translation>Dieses Tier hat hier keine Punkte zum Kopieren.</translation>
    </message>
    <message>
        <source>Copied. Ctrl+V pastes the pose in any frame of any video.</source>
        <translation>Kopiert. Strg+V fügt die Pose in ein beliebiges Bild jedes Videos ein.</translation>
    </message>
    <message>
        <source>Paste a pose</source>
        <translation>Pose einfügen</translation>
    </message>
    <message>
        <source>There is no pose to paste. Ctrl+C copies one.</source>
        <translation>Es gibt keine Pose zum Einfügen. Strg+C kopiert eine.</translation>
    </message>
    <message>
        <source>Copy the last pose</source>
        <translation>Letzte Pose kopieren</translation>
    </message>
    <message>
        <source>Copied from frame %1. Drag a link to move the animal; Q and E turn it.</source>
        <translation>Aus Bild %1 kopiert. Ziehen an einer Verbindung verschiebt das Tier; Q und E drehen es.</translation>
    </message>
    <message>
        <source>No earlier frame has labels for this animal.</source>
        <translation>Kein früheres Bild hat Markierungen für dieses Tier.</translation>
    </message>
    <message>
        <source>Label or correct this animal first. Then its points can be carried forward.</source>
        <translation>Markieren oder korrigieren Sie dieses Tier zuerst. Dann lassen sich seine Punkte übertragen.</translation>
    </message>
    <message>
        <source>Carrying a pose forward</source>
        <translation>Pose wird übertragen</translation>
    </message>
    <message>
        <source>No point could be followed into the next frame.</source>
        <translation>Kein Punkt ließ sich ins nächste Bild verfolgen.</translation>
    </message>
    <message>
        <source>Carried poses that are labels now: %1.</source>
        <translation>Übertragene Posen, die nun Markierungen sind: %1.</translation>
    </message>
    <message>
        <source>No frame of this video is labelled yet.</source>
        <translation>In diesem Video ist noch kein Bild markiert.</translation>
    </message>
</context>
<context>
    <name>pugmark::LivePanel</name>
    <message>
        <source>Record the video</source>
        <translation>Video aufzeichnen</translation>
    </message>
    <message>
        <source>Every frame as it came, without the points. The file can be played even after a crash.</source>
        <translation>Jedes Bild, wie es ankam, ohne Punkte. Die Datei ist auch nach einem Absturz abspielbar.</translation>
    </message>
    <message>
        <source>Save the poses</source>
        <translation>Posen speichern</translation>
    </message>
    <message>
        <source>A line of JSON for each frame, with its time, written at once so that another program can act on it.</source>
        <translation>Eine JSON-Zeile je Bild mit seiner Zeit, sofort geschrieben, damit ein anderes Programm reagieren kann.</translation>
    </message>
    <message>
        <source>Compressed (MJPEG)</source>
        <translation>Komprimiert (MJPEG)</translation>
    </message>
    <message>
        <source>Most USB cameras need this for large pictures at their full rate.</source>
        <translation>Die meisten USB-Kameras brauchen dies für große Bilder bei voller Bildrate.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>The most that are in view at once.</source>
        <translation>Die Höchstzahl, die gleichzeitig zu sehen ist.</translation>
    </message>
    <message>
        <source>Look for cameras again</source>
        <translation>Erneut nach Kameras suchen</translation>
    </message>
    <message>
        <source>Number of animals</source>
        <translation>Zahl der Tiere</translation>
    </message>
    <message>
        <source>Camera settings</source>
        <translation>Kameraeinstellungen</translation>
    </message>
    <message>
        <source>As it is set</source>
        <translation>Wie eingestellt</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source> fps</source>
        <translation> fps</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>Where the recording and the poses are saved.</source>
        <translation>Wo Aufzeichnung und Posen gespeichert werden.</translation>
    </message>
    <message>
        <source>Save live sessions in</source>
        <translation>Live-Sitzungen speichern in</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>%1 abspielen</translation>
    </message>
    <message>
        <source>Test pattern (no camera)</source>
        <translation>Testbild (keine Kamera)</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>Testbild</translation>
    </message>
    <message>
        <source>A video plays at its own size and rate.</source>
        <translation>Ein Video läuft in seiner eigenen Größe und Bildrate.</translation>
    </message>
</context>
<context>
    <name>pugmark::LiveRun</name>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Waiting for other jobs to finish</source>
        <translation>Wartet auf das Ende anderer Aufträge</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Wird gestartet</translation>
    </message>
    <message>
        <source>The recording is saved as %1</source>
        <translation>Die Aufzeichnung ist als %1 gespeichert</translation>
    </message>
    <message>
        <source>Add it to the videos</source>
        <translation>Zu den Videos hinzufügen</translation>
    </message>
</context>
<context>
    <name>pugmark::LiveWorkspace</name>
    <message>
        <source>Many frames are dropped. Close other programs, or choose a smaller model, fewer animals or a lower rate.</source>
        <translation>Viele Bilder werden verworfen. Schließen Sie andere Programme oder wählen Sie ein kleineres Modell, weniger Tiere oder eine niedrigere Bildrate.</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Latency is the time from a frame&apos;s arrival until its poses are ready, and written if they are saved. A frame is dropped when a newer one is there before its turn.</source>
        <translation>Die Latenz ist die Zeit vom Eintreffen eines Bildes, bis seine Posen bereit und gegebenenfalls gespeichert sind. Ein Bild wird verworfen, wenn ein neueres eintrifft, bevor es an der Reihe ist.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Dropped frames</source>
        <translation>Verworfene Bilder</translation>
    </message>
    <message>
        <source>Median latency</source>
        <translation>Medianlatenz</translation>
    </message>
    <message>
        <source>99th percentile</source>
        <translation>99. Perzentil</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Sitzung</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Choose a camera and press Start to see the poses as they happen.
To rehearse without one, open a video: it is played at its own rate.</source>
        <translation>Wählen Sie eine Kamera und klicken Sie auf „Start“, um die Posen in Echtzeit zu sehen.
Zum Üben ohne Kamera öffnen Sie ein Video: Es wird in seiner Bildrate abgespielt.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>–</source>
        <translation>–</translation>
    </message>
    <message>
        <source>%L1 ms</source>
        <translation>%L1 ms</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Press Stop to change this.</source>
        <translation>Drücken Sie „Stopp“, um dies zu ändern.</translation>
    </message>
</context>
<context>
    <name>pugmark::MainWindow</name>
    <message>
        <source>%1 – Pugmark</source>
        <translation>%1 – Pugmark</translation>
    </message>
</context>
<context>
    <name>pugmark::MeasurePage</name>
    <message>
        <source>These poses have no confidences.</source>
        <translation>Diese Posen haben keine Konfidenzen.</translation>
    </message>
    <message>
        <source>Measures by keypoint</source>
        <translation>Messgrößen je Körperpunkt</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Messgrößen</translation>
    </message>
    <message>
        <source>By keypoint</source>
        <translation>Je Körperpunkt</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>Use this cut-off</source>
        <translation>Schwelle übernehmen</translation>
    </message>
    <message>
        <source>For what the window draws, in every workspace.</source>
        <translation>Gilt für die Anzeige in allen Arbeitsbereichen.</translation>
    </message>
    <message>
        <source>Save every label&apos;s error…</source>
        <translation>Fehler je Markierung speichern…</translation>
    </message>
    <message>
        <source>Fine-tuning can spoil the keypoints that you did not label. If they moved far or were dropped, train with the method &quot;Improve the model&quot; (memory replay).</source>
        <translation>Nachtrainieren kann unmarkierte Körperpunkte verschlechtern. Sind sie weit gewandert oder ausgefallen, trainieren Sie mit der Methode „Modell verbessern“ (Memory Replay).</translation>
    </message>
    <message>
        <source>Drift and dropped points</source>
        <translation>Drift und ausgefallene Punkte</translation>
    </message>
</context>
<context>
    <name>pugmark::MeasureReadout</name>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>The share of the frames that had the points for this measure.</source>
        <translation>Der Anteil der Bilder, in denen die Punkte für diese Messgröße vorlagen.</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
</context>
<context>
    <name>pugmark::MeasureTable</name>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save this table as CSV.</source>
        <translation>Diese Tabelle als CSV speichern.</translation>
    </message>
    <message>
        <source>Save this table</source>
        <translation>Diese Tabelle speichern</translation>
    </message>
    <message>
        <source>Save the table</source>
        <translation>Tabelle speichern</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
</context>
<context>
    <name>pugmark::MeasureView</name>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft…</translation>
    </message>
</context>
<context>
    <name>pugmark::MessageBar</name>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>Dismiss this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
    <message>
        <source>Dismiss all %1</source>
        <translation>Alle %1 schließen</translation>
    </message>
</context>
<context>
    <name>pugmark::ModelLibrary</name>
    <message>
        <source>%1 is installed.</source>
        <translation>%1 ist installiert.</translation>
    </message>
    <message>
        <source>%1 and its card are in %2</source>
        <translation>%1 liegt samt Steckbrief in %2</translation>
    </message>
    <message>
        <source>Speed of the models</source>
        <translation>Tempo der Modelle</translation>
    </message>
    <message>
        <source>Added by you</source>
        <translation>Von Ihnen hinzugefügt</translation>
    </message>
    <message>
        <source>Unfinished, %1 points</source>
        <translation>Unvollendet, %1 Punkte</translation>
    </message>
    <message>
        <source>Your own, %1 points</source>
        <translation>Eigenes, %1 Punkte</translation>
    </message>
    <message>
        <source>Your %1, %2 points</source>
        <translation>Eigenes: %1, %2 Punkte</translation>
    </message>
    <message>
        <source>A start for training on a new species</source>
        <translation>Eine Basis für das Training mit einer neuen Art</translation>
    </message>
    <message>
        <source>Finds the animals</source>
        <translation>Findet die Tiere</translation>
    </message>
    <message>
        <source>%1, %2 points</source>
        <translation>%1, %2 Punkte</translation>
    </message>
    <message>
        <source>Quadrupeds</source>
        <translation>Vierbeiner</translation>
    </message>
</context>
<context>
    <name>pugmark::ModelsPage</name>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>Needs no detector</source>
        <translation>Braucht keinen Detektor</translation>
    </message>
    <message>
        <source>Runs and trains</source>
        <translation>Auch trainierbar</translation>
    </message>
    <message>
        <source>Only runs</source>
        <translation>Nur ausführbar</translation>
    </message>
    <message>
        <source>Measure speed</source>
        <translation>Tempo messen</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Models are kept in %1</source>
        <translation>Die Modelle liegen in %1</translation>
    </message>
    <message>
        <source>Pick by your animals. A SuperAnimal model needs one of the detectors under it, is for non-commercial research, and is downloaded only when you ask. To use a model that you trained in DeepLabCut 3, drop its project folder here.</source>
        <translation>Wählen Sie passend zu Ihren Tieren. Ein SuperAnimal-Modell braucht einen der Detektoren darunter, ist für nichtkommerzielle Forschung bestimmt und wird nur auf Wunsch heruntergeladen. Um ein in DeepLabCut 3 trainiertes Modell zu verwenden, ziehen Sie seinen Projektordner hierher.</translation>
    </message>
    <message>
        <source>Back to the video</source>
        <translation>Zurück zum Video</translation>
    </message>
    <message>
        <source>Find DeepLabCut&apos;s models</source>
        <translation>DeepLabCut-Modelle suchen</translation>
    </message>
    <message>
        <source>Look for models that DeepLabCut has already downloaded to this computer.</source>
        <translation>Nach Modellen suchen, die DeepLabCut schon auf diesen Computer geladen hat.</translation>
    </message>
    <message>
        <source>Add from a file…</source>
        <translation>Aus Datei hinzufügen…</translation>
    </message>
    <message>
        <source>Your models</source>
        <translation>Ihre Modelle</translation>
    </message>
    <message>
        <source>The models are being timed.</source>
        <translation>Das Tempo der Modelle wird gemessen.</translation>
    </message>
    <message>
        <source>Time each model on this computer. Nothing is downloaded.</source>
        <translation>Das Tempo jedes Modells auf diesem Computer messen. Es wird nichts heruntergeladen.</translation>
    </message>
    <message>
        <source>Press Measure speed to see how fast each model is on this computer. It takes about half a minute.</source>
        <translation>„Tempo messen“ zeigt, wie schnell jedes Modell auf diesem Computer ist. Das dauert etwa eine halbe Minute.</translation>
    </message>
    <message>
        <source>Speeds are of each network alone on this computer (%1), with frames of 640 × 480. A Faster R-CNN detector can be timed once it is installed.</source>
        <translation>Das Tempo gilt für jedes Netz allein auf diesem Computer (%1), bei Bildern von 640 × 480. Ein Faster-R-CNN-Detektor lässt sich erst nach der Installation messen.</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Download…</translation>
    </message>
    <message>
        <source>Comes with Pugmark</source>
        <translation>Mitgeliefert</translation>
    </message>
    <message>
        <source>Missing: install Pugmark again</source>
        <translation>Fehlt: Pugmark neu installieren</translation>
    </message>
    <message>
        <source>Installed</source>
        <translation>Installiert</translation>
    </message>
    <message>
        <source>Fast copy…</source>
        <translation>Schnelle Kopie…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>Download läuft…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Found on this computer</source>
        <translation>Auf diesem Computer gefunden</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>%1 downloaded</source>
        <translation>%1 geladen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>Fortsetzen…</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>%1 entfernen?</translation>
    </message>
    <message>
        <source>Pugmark&apos;s copy of the model is deleted. Results made with it stay.</source>
        <translation>Pugmarks Kopie des Modells wird gelöscht. Damit erstellte Ergebnisse bleiben erhalten.</translation>
    </message>
    <message>
        <source>Pugmark&apos;s copy of the model is deleted. If you trained it here and have not exported it, there is no other. Results made with it stay.</source>
        <translation>Pugmarks Kopie des Modells wird gelöscht. Haben Sie es hier trainiert und nicht exportiert, gibt es keine weitere. Damit erstellte Ergebnisse bleiben erhalten.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Modell hinzufügen</translation>
    </message>
    <message>
        <source>Models (*.pt *.pth *.safetensors model.json config.yaml pytorch_config.yaml);;All files (*)</source>
        <translation>Modelle (*.pt *.pth *.safetensors model.json config.yaml pytorch_config.yaml);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Models found: %1. Press Add beside each one that you want.</source>
        <translation>Gefundene Modelle: %1. Klicken Sie bei jedem gewünschten auf „Hinzufügen“.</translation>
    </message>
    <message>
        <source>Choose DeepLabCut&apos;s folder or environment</source>
        <translation>Ordner oder Umgebung von DeepLabCut wählen</translation>
    </message>
    <message>
        <source>No further models of DeepLabCut&apos;s were found.</source>
        <translation>Keine weiteren DeepLabCut-Modelle gefunden.</translation>
    </message>
    <message>
        <source>Look in a folder…</source>
        <translation>In Ordner suchen…</translation>
    </message>
    <message>
        <source>Teach a small network to imitate this model on the open videos.</source>
        <translation>Einem kleinen Netz beibringen, dieses Modell auf den geöffneten Videos nachzuahmen.</translation>
    </message>
</context>
<context>
    <name>pugmark::MovementView</name>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>The names of the points do not tell which way the animal faces. Choose its nose and its tail base under Body parts.</source>
        <translation>Die Namen der Punkte verraten nicht, wohin das Tier blickt. Wählen Sie unter „Körperteile“ Nase und Schwanzansatz.</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>Aufenthalt</translation>
    </message>
    <message>
        <source>The point whose speed, distance and path are shown.</source>
        <translation>Der Punkt, dessen Geschwindigkeit, Strecke und Weg angezeigt werden.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Joint angles</source>
        <translation>Gelenkwinkel</translation>
    </message>
    <message>
        <source>Body parts</source>
        <translation>Körperteile</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>Gelenk</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Removes the angle that is chosen under Plot.</source>
        <translation>Entfernt den unter „Diagramm“ gewählten Winkel.</translation>
    </message>
    <message>
        <source>Remove an angle</source>
        <translation>Winkel entfernen</translation>
    </message>
    <message>
        <source>Add an angle</source>
        <translation>Winkel hinzufügen</translation>
    </message>
    <message>
        <source>An angle needs three different points.</source>
        <translation>Ein Winkel braucht drei verschiedene Punkte.</translation>
    </message>
    <message>
        <source>Position, heading and the rules of the ethogram go by these.</source>
        <translation>Position, Ausrichtung und die Regeln des Ethogramms richten sich danach.</translation>
    </message>
    <message>
        <source>Choose a body part</source>
        <translation>Körperteil wählen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Distance travelled</source>
        <translation>Zurückgelegte Strecke</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>The body</source>
        <translation>Der Körper</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Mittl. Geschwindigkeit</translation>
    </message>
    <message>
        <source>Mean angle</source>
        <translation>Mittl. Winkel</translation>
    </message>
    <message>
        <source>Show a joint angle first.</source>
        <translation>Zeigen Sie zuerst einen Gelenkwinkel an.</translation>
    </message>
</context>
<context>
    <name>pugmark::OrbitView</name>
    <message>
        <source>3D view</source>
        <translation>3D-Ansicht</translation>
    </message>
    <message>
        <source>Press Make 3D, and the animals appear here.</source>
        <translation>Klicken Sie auf „3D berechnen“, dann erscheinen hier die Tiere.</translation>
    </message>
    <message>
        <source>3D needs a calibration, and poses from two cameras.</source>
        <translation>3D braucht eine Kalibrierung und Posen von zwei Kameras.</translation>
    </message>
    <message>
        <source>3D: fitted body</source>
        <translation>3D: angepasster Körper</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>Drag to turn the view, and use the wheel to zoom. The unit is the calibration&apos;s.</source>
        <translation>Ziehen dreht die Ansicht, das Mausrad zoomt. Die Einheit ist die der Kalibrierung.</translation>
    </message>
    <message>
        <source>Drag to turn · squares of %L1 units</source>
        <translation>Ziehen zum Drehen · Felder von %L1 Einheiten</translation>
    </message>
</context>
<context>
    <name>pugmark::PicturePanel</name>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Reset the brightness</source>
        <translation>Helligkeit zurücksetzen</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Reset the contrast</source>
        <translation>Kontrast zurücksetzen</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Reset the gamma</source>
        <translation>Gamma zurücksetzen</translation>
    </message>
    <message>
        <source>Move it to the right to bring out detail in dark fur.</source>
        <translation>Nach rechts schieben, um Details in dunklem Fell hervorzuheben.</translation>
    </message>
    <message>
        <source>This slider has not been moved.</source>
        <translation>Dieser Regler wurde nicht bewegt.</translation>
    </message>
</context>
<context>
    <name>pugmark::Player</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Wiedergabe/Pause</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Vorheriges Bild</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächstes Bild</translation>
    </message>
    <message>
        <source>Ten frames back</source>
        <translation>Zehn Bilder zurück</translation>
    </message>
    <message>
        <source>Ten frames on</source>
        <translation>Zehn Bilder vor</translation>
    </message>
    <message>
        <source>First frame</source>
        <translation>Erstes Bild</translation>
    </message>
    <message>
        <source>Last frame</source>
        <translation>Letztes Bild</translation>
    </message>
    <message>
        <source>Go to frame</source>
        <translation>Gehe zu Bild</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit the picture</source>
        <translation>Bild einpassen</translation>
    </message>
    <message>
        <source>Show or hide trails</source>
        <translation>Verlauf ein/aus</translation>
    </message>
    <message>
        <source>Show or hide point names</source>
        <translation>Punktnamen ein/aus</translation>
    </message>
    <message>
        <source>Pan left</source>
        <translation>Ansicht nach links</translation>
    </message>
    <message>
        <source>Pan right</source>
        <translation>Ansicht nach rechts</translation>
    </message>
    <message>
        <source>Pan up</source>
        <translation>Ansicht nach oben</translation>
    </message>
    <message>
        <source>Pan down</source>
        <translation>Ansicht nach unten</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>The frame&apos;s number, counted from 0 as in the result tables.</source>
        <translation>Die Bildnummer, wie in den Ergebnistabellen ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Wiedergabetempo</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>No video is on show.</source>
        <translation>Es wird kein Video angezeigt.</translation>
    </message>
</context>
<context>
    <name>pugmark::PointPanel</name>
    <message>
        <source>Not defined</source>
        <translation>Undefiniert</translation>
    </message>
    <message>
        <source>Unlabelled</source>
        <translation>Unmarkiert</translation>
    </message>
    <message>
        <source>Carried</source>
        <translation>Übertragen</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Sichtbar</translation>
    </message>
    <message>
        <source>Occluded</source>
        <translation>Verdeckt</translation>
    </message>
    <message>
        <source>Delete this animal from the frame</source>
        <translation>Dieses Tier aus dem Bild löschen</translation>
    </message>
    <message>
        <source>There are no points yet. Add some to the skeleton.</source>
        <translation>Es gibt noch keine Punkte. Fügen Sie dem Skelett welche hinzu.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>Tier</translation>
    </message>
    <message>
        <source>The animal to label (1 to 9)</source>
        <translation>Das zu markierende Tier (1 bis 9)</translation>
    </message>
    <message>
        <source>Add an animal</source>
        <translation>Tier hinzufügen</translation>
    </message>
    <message>
        <source>The point can be seen (V).</source>
        <translation>Der Punkt ist zu sehen (V).</translation>
    </message>
    <message>
        <source>The point is hidden, but you can tell where it is (O).</source>
        <translation>Der Punkt ist verdeckt, seine Lage aber erkennbar (O).</translation>
    </message>
    <message>
        <source>The point has no place in this frame (U).</source>
        <translation>Der Punkt hat in diesem Bild keine Position (U).</translation>
    </message>
    <message>
        <source>This data set does not have the point, so training ignores it (X).</source>
        <translation>Diesen Punkt gibt es in diesem Datensatz nicht; das Training ignoriert ihn (X).</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nächster</translation>
    </message>
    <message>
        <source>%1 of %2 points placed</source>
        <translation>%1 von %2 Punkten gesetzt</translation>
    </message>
    <message>
        <source>%1 of %2 points carried over</source>
        <translation>%1 von %2 Punkten übertragen</translation>
    </message>
    <message>
        <source>%1 of %2 points predicted</source>
        <translation>%1 von %2 Punkten vorhergesagt</translation>
    </message>
    <message>
        <source>The labels cannot be edited now.</source>
        <translation>Die Markierungen können jetzt nicht bearbeitet werden.</translation>
    </message>
    <message>
        <source>This animal has no points in this frame.</source>
        <translation>Dieses Tier hat in diesem Bild keine Punkte.</translation>
    </message>
    <message>
        <source>Place the point on the picture first.</source>
        <translation>Setzen Sie den Punkt zuerst ins Bild.</translation>
    </message>
    <message>
        <source>Choose a point first.</source>
        <translation>Wählen Sie zuerst einen Punkt.</translation>
    </message>
</context>
<context>
    <name>pugmark::PointsPage</name>
    <message>
        <source>Go to Label</source>
        <translation>Zur Markierung</translation>
    </message>
    <message>
        <source>Match again</source>
        <translation>Neu zuordnen</translation>
    </message>
    <message>
        <source>The labels whose table is shown</source>
        <translation>Die Markierungen, deren Tabelle angezeigt wird</translation>
    </message>
    <message>
        <source>Click a cell to pair its two points.</source>
        <translation>Ein Klick auf eine Zelle ordnet ihre beiden Punkte einander zu.</translation>
    </message>
    <message>
        <source>The model found none of your animals, so it could match only by name.</source>
        <translation>Das Modell hat keines Ihrer Tiere gefunden und konnte daher nur nach Namen zuordnen.</translation>
    </message>
    <message>
        <source>Load a table…</source>
        <translation>Tabelle laden…</translation>
    </message>
    <message>
        <source>A conversion table of Pugmark&apos;s or DeepLabCut&apos;s, or its config.yaml</source>
        <translation>Eine Zuordnungstabelle von Pugmark oder DeepLabCut oder dessen config.yaml</translation>
    </message>
    <message>
        <source>Save the table…</source>
        <translation>Tabelle speichern…</translation>
    </message>
    <message>
        <source>As a CSV file, to use again</source>
        <translation>Als CSV-Datei zur Wiederverwendung</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Forget your corrections, and match again</source>
        <translation>Ihre Korrekturen verwerfen und neu zuordnen</translation>
    </message>
    <message>
        <source>The points of %1</source>
        <translation>Die Punkte von %1</translation>
    </message>
    <message>
        <source>The new model gets these points. Where two label sets name one point differently, give both the same name here.</source>
        <translation>Das neue Modell erhält diese Punkte. Benennen zwei Markierungssätze einen Punkt verschieden, geben Sie hier beiden denselben Namen.</translation>
    </message>
    <message>
        <source>%1 may not know this animal or this view. If so, choose the method &quot;Make a new model&quot;.</source>
        <translation>%1 kennt dieses Tier oder diese Ansicht womöglich nicht. Wählen Sie dann die Methode „Neues Modell erstellen“.</translation>
    </message>
    <message>
        <source>Each of your points teaches one of the model&apos;s, or becomes a new one. Correct any pair that is wrong.</source>
        <translation>Jeder Ihrer Punkte trainiert einen Punkt des Modells oder wird ein neuer. Korrigieren Sie falsche Paare.</translation>
    </message>
    <message>
        <source>Your point</source>
        <translation>Ihr Punkt</translation>
    </message>
    <message>
        <source>Teaches</source>
        <translation>Trainiert</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>What %1 teaches</source>
        <translation>Was %1 trainiert</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>Its own name</source>
        <translation>Eigener Name</translation>
    </message>
    <message>
        <source>Match taken</source>
        <translation>Schon vergeben</translation>
    </message>
    <message>
        <source>No good match</source>
        <translation>Kein Treffer</translation>
    </message>
    <message>
        <source>By its name</source>
        <translation>Nach Name</translation>
    </message>
    <message>
        <source>By place, %1%</source>
        <translation>Nach Lage, %1 %</translation>
    </message>
    <message>
        <source>Near it</source>
        <translation>In der Nähe</translation>
    </message>
    <message>
        <source>Load a conversion table</source>
        <translation>Zuordnungstabelle laden</translation>
    </message>
    <message>
        <source>Save the conversion table</source>
        <translation>Zuordnungstabelle speichern</translation>
    </message>
    <message>
        <source>The table is in %1</source>
        <translation>Die Tabelle liegt in %1</translation>
    </message>
</context>
<context>
    <name>pugmark::PostureView</name>
    <message>
        <source>Make the map</source>
        <translation>Karte erstellen</translation>
    </message>
    <message>
        <source>One map for all videos</source>
        <translation>Eine Karte für alle Videos</translation>
    </message>
    <message>
        <source>A region then means the same in each.</source>
        <translation>Eine Region bedeutet dann überall dasselbe.</translation>
    </message>
    <message>
        <source>Play examples</source>
        <translation>Beispiele zeigen</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>Size of the regions</source>
        <translation>Größe der Regionen</translation>
    </message>
    <message>
        <source>Few large regions</source>
        <translation>Wenige große Regionen</translation>
    </message>
    <message>
        <source>Regions of the usual size</source>
        <translation>Mittelgroße Regionen</translation>
    </message>
    <message>
        <source>Many small regions</source>
        <translation>Viele kleine Regionen</translation>
    </message>
    <message>
        <source>The region&apos;s behavior</source>
        <translation>Das Verhalten der Region</translation>
    </message>
    <message>
        <source>Name it, then Enter</source>
        <translation>Name, dann Eingabe</translation>
    </message>
    <message>
        <source>Posture map</source>
        <translation>Haltungskarte</translation>
    </message>
    <message>
        <source>The map is being made.</source>
        <translation>Die Karte wird erstellt.</translation>
    </message>
    <message>
        <source>Make the map again</source>
        <translation>Karte neu erstellen</translation>
    </message>
    <message>
        <source>Your named postures are under Ethogram. Make the map to see their regions again.</source>
        <translation>Ihre benannten Haltungen stehen unter „Ethogramm“. Erstellen Sie die Karte, um ihre Regionen wieder zu sehen.</translation>
    </message>
    <message>
        <source>The map gathers similar postures into regions, with no scoring. Make it, and click a region to see what it holds.</source>
        <translation>Die Karte fasst ähnliche Haltungen zu Regionen zusammen, ohne Kodieren. Erstellen Sie sie und klicken Sie auf eine Region, um ihren Inhalt zu sehen.</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>Region %1</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>Region %1: example %2 of %3</source>
        <translation>Region %1: Beispiel %2 von %3</translation>
    </message>
    <message>
        <source>A name makes it a behavior under Ethogram. Regions may share one.</source>
        <translation>Ein Name macht sie zu einem Verhalten unter „Ethogramm“. Regionen dürfen gleich heißen.</translation>
    </message>
    <message>
        <source>Click a region to play examples of it.</source>
        <translation>Klicken Sie auf eine Region, um Beispiele abzuspielen.</translation>
    </message>
    <message>
        <source>Name a posture</source>
        <translation>Haltung benennen</translation>
    </message>
</context>
<context>
    <name>pugmark::ProgressPage</name>
    <message>
        <source>The training on show</source>
        <translation>Das angezeigte Training</translation>
    </message>
    <message>
        <source>Earlier trainings</source>
        <translation>Frühere Trainings</translation>
    </message>
    <message>
        <source>Progress of the training</source>
        <translation>Fortschritt des Trainings</translation>
    </message>
    <message>
        <source>The loss appears with the first step.</source>
        <translation>Der Verlust erscheint mit dem ersten Schritt.</translation>
    </message>
    <message>
        <source>The error appears here if frames are held out.</source>
        <translation>Der Fehler erscheint hier, wenn Bilder zurückgehalten werden.</translation>
    </message>
    <message>
        <source>Compare in Review</source>
        <translation>In „Prüfung“ vergleichen</translation>
    </message>
    <message>
        <source>Analyze with it</source>
        <translation>Damit analysieren</translation>
    </message>
    <message>
        <source>%1 is now your model. Choose a video and press Analyze.</source>
        <translation>%1 ist jetzt Ihr Modell. Wählen Sie ein Video und klicken Sie auf „Analyse“.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>Discard %1?</source>
        <translation>%1 verwerfen?</translation>
    </message>
    <message>
        <source>The unfinished training and its model are deleted. Your labels stay.</source>
        <translation>Das unvollendete Training und sein Modell werden gelöscht. Ihre Markierungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Earlier trainings can be shown once this one has ended.</source>
        <translation>Frühere Trainings lassen sich anzeigen, sobald dieses beendet ist.</translation>
    </message>
</context>
<context>
    <name>pugmark::ProjectDocument</name>
    <message>
        <source>Delete animal</source>
        <translation>Tier löschen</translation>
    </message>
    <message>
        <source>That animal has no points in frame %1. Copy from a labelled frame.</source>
        <translation>Dieses Tier hat in Bild %1 keine Punkte. Kopieren Sie aus einem markierten Bild.</translation>
    </message>
    <message>
        <source>Copy pose</source>
        <translation>Pose kopieren</translation>
    </message>
    <message>
        <source>Adopt pose</source>
        <translation>Pose übernehmen</translation>
    </message>
    <message>
        <source>Adopt poses</source>
        <translation>Posen übernehmen</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Markierungen importieren</translation>
    </message>
    <message>
        <source>Remove predictions</source>
        <translation>Vorhersagen entfernen</translation>
    </message>
    <message>
        <source>Swap identities</source>
        <translation>Identitäten tauschen</translation>
    </message>
    <message>
        <source>There is not enough memory for these predictions. Close other programs and try again.</source>
        <translation>Der Arbeitsspeicher reicht für diese Vorhersagen nicht aus. Schließen Sie andere Programme und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Add individual</source>
        <translation>Individuum hinzufügen</translation>
    </message>
    <message>
        <source>Rename individual</source>
        <translation>Individuum umbenennen</translation>
    </message>
    <message>
        <source>Remove individual</source>
        <translation>Individuum entfernen</translation>
    </message>
    <message>
        <source>Edit skeleton</source>
        <translation>Skelett bearbeiten</translation>
    </message>
    <message>
        <source>Remove video</source>
        <translation>Video entfernen</translation>
    </message>
    <message>
        <source>Relink videos</source>
        <translation>Videos neu verknüpfen</translation>
    </message>
    <message>
        <source>Clear suggestions</source>
        <translation>Vorschläge leeren</translation>
    </message>
    <message>
        <source>Suggest frames</source>
        <translation>Bilder vorschlagen</translation>
    </message>
</context>
<context>
    <name>pugmark::ProjectLink</name>
    <message>
        <source>%1 Here it is read-only.</source>
        <translation>%1 Hier ist es schreibgeschützt.</translation>
    </message>
    <message>
        <source>It is closed there now</source>
        <translation>Es ist dort jetzt geschlossen</translation>
    </message>
    <message>
        <source>%1 cannot be written, so it is read-only. Save it elsewhere to edit it.</source>
        <translation>%1 ist nicht beschreibbar und daher schreibgeschützt. Speichern Sie das Projekt zum Bearbeiten anderswo.</translation>
    </message>
    <message>
        <source>A copy is in %1. Your edits still go to %2.</source>
        <translation>Eine Kopie liegt in %1. Ihre Änderungen gehen weiter in %2.</translation>
    </message>
    <message>
        <source>%1 has moved or been renamed.</source>
        <translation>%1 wurde verschoben oder umbenannt.</translation>
    </message>
    <message>
        <source>%1 videos have moved. Find %2, and those that moved with it are found too.</source>
        <translation>%1 Videos wurden verschoben. Suchen Sie %2; die mit ihm verschobenen werden dann ebenfalls gefunden.</translation>
    </message>
    <message>
        <source>Find it…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>A window shows one project. Only the first was opened.</source>
        <translation>Ein Fenster zeigt ein Projekt. Nur das erste wurde geöffnet.</translation>
    </message>
    <message>
        <source>%1 has the name of a video that the project is missing.</source>
        <translation>%1 heißt wie ein Video, das im Projekt fehlt.</translation>
    </message>
    <message>
        <source>It is that video</source>
        <translation>Es ist dieses Video</translation>
    </message>
    <message>
        <source>%1 belongs to another project, %2.</source>
        <translation>%1 gehört zu einem anderen Projekt: %2.</translation>
    </message>
    <message>
        <source>Open that project</source>
        <translation>Jenes Projekt öffnen</translation>
    </message>
    <message>
        <source>Every edit is saved at once, in %1</source>
        <translation>Jede Änderung wird sofort gespeichert, in %1</translation>
    </message>
</context>
<context>
    <name>pugmark::QuestionPanel</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>pugmark::QueuePanel</name>
    <message>
        <source>Previous in the list</source>
        <translation>Vorheriges in der Liste</translation>
    </message>
    <message>
        <source>Next in the list</source>
        <translation>Nächstes in der Liste</translation>
    </message>
    <message>
        <source>%1, done</source>
        <translation>%1, erledigt</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>%L1 in the list</source>
        <translation>%L1 in der Liste</translation>
    </message>
    <message>
        <source>%1 · %L2 done</source>
        <translation>%1 · %L2 erledigt</translation>
    </message>
</context>
<context>
    <name>pugmark::QuitGuard</name>
    <message>
        <source>Quit Pugmark?</source>
        <translation>Pugmark beenden?</translation>
    </message>
    <message>
        <source>A job is still running.</source>
        <translation>Ein Auftrag läuft noch.</translation>
    </message>
    <message>
        <source>If you quit now it is stopped, and what it has done so far is kept.</source>
        <translation>Wenn Sie jetzt beenden, wird er gestoppt; das bisher Erledigte bleibt erhalten.</translation>
    </message>
    <message>
        <source>Stop and quit</source>
        <translation>Stoppen und beenden</translation>
    </message>
    <message>
        <source>Keep running</source>
        <translation>Weiterlaufen lassen</translation>
    </message>
</context>
<context>
    <name>pugmark::RegionCanvas</name>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 Pixel</translation>
    </message>
    <message>
        <source>Drag round the part to analyze. Esc cancels.</source>
        <translation>Ziehen Sie einen Rahmen um den zu analysierenden Teil. Esc bricht ab.</translation>
    </message>
    <message>
        <source>The crop region reaches beyond this picture</source>
        <translation>Der Ausschnitt reicht über dieses Bild hinaus</translation>
    </message>
</context>
<context>
    <name>pugmark::ResourceForm</name>
    <message>
        <source>Partition</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>The queue, as sinfo lists it.</source>
        <translation>Die Warteschlange, wie sinfo sie auflistet.</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>The account to charge.</source>
        <translation>Das zu belastende Konto.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>For each task: 4:00:00 is four hours, and 2-00 two days.</source>
        <translation>Je Task: 4:00:00 sind vier Stunden, 2-00 zwei Tage.</translation>
    </message>
    <message>
        <source>Cores</source>
        <translation>Kerne</translation>
    </message>
    <message>
        <source>For each task.</source>
        <translation>Je Task.</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>For each task, such as 8G or 500M.</source>
        <translation>Je Task, etwa 8G oder 500M.</translation>
    </message>
    <message>
        <source>GPUs</source>
        <translation>GPUs</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>For each task: 1, or with a type, a100:1.</source>
        <translation>Je Task: 1 oder, mit Typ, a100:1.</translation>
    </message>
    <message>
        <source>Tasks at once</source>
        <translation>Parallele Tasks</translation>
    </message>
    <message>
        <source>No more than this many run at the same time.</source>
        <translation>Höchstens so viele laufen gleichzeitig.</translation>
    </message>
    <message>
        <source>Most tasks</source>
        <translation>Max. Tasks</translation>
    </message>
    <message>
        <source>Each video is one task. More videos than this share tasks.</source>
        <translation>Jedes Video ist ein Task. Bei mehr Videos teilen sich mehrere einen Task.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
</context>
<context>
    <name>pugmark::ResultPanel</name>
    <message>
        <source>Show the folder</source>
        <translation>Ordner zeigen</translation>
    </message>
    <message>
        <source>Show the ethogram</source>
        <translation>Ethogramm zeigen</translation>
    </message>
    <message>
        <source>What the animal does and when, from these poses</source>
        <translation>Was das Tier laut diesen Posen wann tut</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>Modell: %1</translation>
    </message>
    <message>
        <source>Analyzing. If you stop, the frames done so far are kept.</source>
        <translation>Die Analyse läuft. Beim Stoppen bleiben die fertigen Bilder erhalten.</translation>
    </message>
    <message>
        <source>The poses are kept in the project. File &gt; Export writes them out.</source>
        <translation>Die Posen liegen im Projekt. Datei &gt; Exportieren gibt sie aus.</translation>
    </message>
    <message>
        <source>Scorer: %1</source>
        <translation>Scorer: %1</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>None yet. They will be saved in</source>
        <translation>Noch keine. Speicherort:</translation>
    </message>
    <message>
        <source>Poses from a file</source>
        <translation>Posen aus einer Datei</translation>
    </message>
    <message>
        <source>Stopped: %1 of %2 frames are saved.</source>
        <translation>Gestoppt: %1 von %2 Bildern sind gespeichert.</translation>
    </message>
    <message>
        <source>%1 of %2 frames are saved.</source>
        <translation>%1 von %2 Bildern sind gespeichert.</translation>
    </message>
    <message>
        <source>All %1 frames are saved.</source>
        <translation>Alle %1 Bilder sind gespeichert.</translation>
    </message>
    <message>
        <source>No file manager could be started. The results are in %1</source>
        <translation>Es ließ sich kein Dateimanager starten. Die Ergebnisse liegen in %1</translation>
    </message>
</context>
<context>
    <name>pugmark::ReviewCanvas</name>
    <message>
        <source>not run on this frame</source>
        <translation>für dieses Bild nicht ausgeführt</translation>
    </message>
    <message>
        <source>no animal found</source>
        <translation>kein Tier gefunden</translation>
    </message>
    <message>
        <source>error %L1 px</source>
        <translation>Fehler %L1 px</translation>
    </message>
    <message>
        <source>Video picture with the baseline</source>
        <translation>Videobild mit dem Vergleichsmodell</translation>
    </message>
    <message>
        <source>%1: confidence %2</source>
        <translation>%1: Konfidenz %2</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 laut %2</translation>
    </message>
    <message>
        <source>Confidence %L1</source>
        <translation>Konfidenz %L1</translation>
    </message>
    <message>
        <source>The label of %1</source>
        <translation>Markierung von %1</translation>
    </message>
</context>
<context>
    <name>pugmark::ReviewPanel</name>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Name the points (N).</source>
        <translation>Die Punkte beschriften (N).</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>How many frames of this video a model runs on, from the playhead on.</source>
        <translation>Auf wie vielen Bildern dieses Videos ein Modell läuft, ab der Abspielposition.</translation>
    </message>
    <message>
        <source>As labelled</source>
        <translation>Wie markiert</translation>
    </message>
    <message>
        <source>The most that are in view at once.</source>
        <translation>Die Höchstzahl, die gleichzeitig zu sehen ist.</translation>
    </message>
    <message>
        <source>The labels have changed since. Retrain, or measure again.</source>
        <translation>Die Markierungen haben sich inzwischen geändert. Trainieren oder messen Sie erneut.</translation>
    </message>
    <message>
        <source>Fix this frame</source>
        <translation>Bild korrigieren</translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation>Neu trainieren</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>Überlagert</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>Alle Punkte</translation>
    </message>
    <message>
        <source>Also draw the keypoints that have no label.</source>
        <translation>Auch die Körperpunkte ohne Markierung zeichnen.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>White crosses, with an arrow to each prediction.</source>
        <translation>Weiße Kreuze, mit einem Pfeil zu jeder Vorhersage.</translation>
    </message>
    <message>
        <source>Close-up</source>
        <translation>Nahansicht</translation>
    </message>
    <message>
        <source>Zoom in on the animals, and keep them in view.</source>
        <translation>An die Tiere heranzoomen und sie im Blick behalten.</translation>
    </message>
    <message>
        <source>What to compare it with: usually the model that it was trained from.</source>
        <translation>Womit verglichen wird: meist das Modell, von dem das Training ausging.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>Expertenoptionen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>A conversion table that says which keypoint each label stands for. Without one, the model&apos;s own is used, or else the names.</source>
        <translation>Eine Zuordnungstabelle, die angibt, für welchen Körperpunkt jede Markierung steht. Ohne sie gilt die des Modells, sonst gelten die Namen.</translation>
    </message>
    <message>
        <source>Choose a conversion table</source>
        <translation>Zuordnungstabelle wählen</translation>
    </message>
    <message>
        <source>Stop using it</source>
        <translation>Nicht mehr verwenden</translation>
    </message>
    <message>
        <source>Video frames</source>
        <translation>Videobilder</translation>
    </message>
    <message>
        <source>Animals</source>
        <translation>Tiere</translation>
    </message>
    <message>
        <source>Name table</source>
        <translation>Zuordnung</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>See how far a model is from your labels, and whether training helped.</source>
        <translation>Sehen Sie, wie weit ein Modell von Ihren Markierungen abweicht und ob das Training geholfen hat.</translation>
    </message>
    <message>
        <source>Compare with a baseline first.</source>
        <translation>Vergleichen Sie zuerst mit einem Vergleichsmodell.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Measure a model first. Saved poses have no heatmaps.</source>
        <translation>Messen Sie zuerst ein Modell. Gespeicherte Posen haben keine Heatmaps.</translation>
    </message>
    <message>
        <source>Where the network looks for a keypoint. It shows while the video is paused.</source>
        <translation>Wo das Netz einen Körperpunkt sucht. Sichtbar, solange das Video angehalten ist.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>The job panel can stop it.</source>
        <translation>Lässt sich in der Auftragsleiste stoppen.</translation>
    </message>
    <message>
        <source>On all labelled frames of the project, and then on this video.</source>
        <translation>Auf allen markierten Bildern des Projekts und dann auf diesem Video.</translation>
    </message>
    <message>
        <source>Open this frame in Label.</source>
        <translation>Dieses Bild unter „Markierung“ öffnen.</translation>
    </message>
    <message>
        <source>No frame is on show.</source>
        <translation>Es wird kein Bild angezeigt.</translation>
    </message>
    <message>
        <source>Make a better model, from the labels as they are now.</source>
        <translation>Mit den aktuellen Markierungen ein besseres Modell erstellen.</translation>
    </message>
    <message>
        <source>Label a few frames first.</source>
        <translation>Markieren Sie zuerst einige Bilder.</translation>
    </message>
    <message>
        <source>Analyze with this model</source>
        <translation>Mit diesem Modell analysieren</translation>
    </message>
    <message>
        <source>%1 is now your model. Choose a video and press Analyze.</source>
        <translation>%1 ist jetzt Ihr Modell. Wählen Sie ein Video und klicken Sie auf „Analyse“.</translation>
    </message>
    <message>
        <source>Choose a model first.</source>
        <translation>Wählen Sie zuerst ein Modell.</translation>
    </message>
</context>
<context>
    <name>pugmark::ReviewWorkspace</name>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Choose a baseline on the right, and press Compare.</source>
        <translation>Wählen Sie rechts ein Vergleichsmodell und klicken Sie auf „Vergleichen“.</translation>
    </message>
    <message>
        <source>Choose a model on the right, and press the button under it.</source>
        <translation>Wählen Sie rechts ein Modell und klicken Sie auf die Schaltfläche darunter.</translation>
    </message>
    <message>
        <source>No frame was found where the two differ.</source>
        <translation>Kein Bild gefunden, in dem die beiden voneinander abweichen.</translation>
    </message>
    <message>
        <source>No label looks swapped or out of place.</source>
        <translation>Keine Markierung wirkt vertauscht oder fehlplatziert.</translation>
    </message>
    <message>
        <source>Press Compare to run both from here</source>
        <translation>„Vergleichen“ führt beide ab hier aus</translation>
    </message>
    <message>
        <source>Press Measure to run it from here</source>
        <translation>„Messung“ führt das Modell ab hier aus</translation>
    </message>
    <message>
        <source>Worst frames</source>
        <translation>Größte Fehler</translation>
    </message>
    <message>
        <source>The labelled frames with the largest errors</source>
        <translation>Die markierten Bilder mit den größten Fehlern</translation>
    </message>
    <message>
        <source>Disagreement</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>The frames where model and baseline differ most</source>
        <translation>Die Bilder, in denen Modell und Vergleichsmodell am stärksten abweichen</translation>
    </message>
    <message>
        <source>Suspect labels</source>
        <translation>Verdächtig</translation>
    </message>
    <message>
        <source>Labels that look swapped or out of place</source>
        <translation>Markierungen, die vertauscht oder fehlplatziert wirken</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Messgrößen</translation>
    </message>
    <message>
        <source>Errors in numbers, and a suggested cut-off</source>
        <translation>Fehler in Zahlen und ein Schwellenvorschlag</translation>
    </message>
    <message>
        <source>Forgetting</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>What training did to the keypoints without labels</source>
        <translation>Wie sich das Training auf unmarkierte Körperpunkte ausgewirkt hat</translation>
    </message>
    <message>
        <source>The confidence cut-off is now %L1.</source>
        <translation>Die Konfidenzschwelle ist jetzt %L1.</translation>
    </message>
    <message>
        <source>Save every label&apos;s error</source>
        <translation>Fehler je Markierung speichern</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>pugmark::Reviewer</name>
    <message>
        <source>Measuring</source>
        <translation>Messung läuft</translation>
    </message>
    <message>
        <source>Reviewing</source>
        <translation>Prüfung läuft</translation>
    </message>
    <message>
        <source>Correct the points, here and in any other frames. Then train again.</source>
        <translation>Korrigieren Sie die Punkte, hier und in weiteren Bildern. Trainieren Sie dann erneut.</translation>
    </message>
    <message>
        <source>Here, %1. Correct what is wrong, then train again.</source>
        <translation>Hier: %1. Korrigieren Sie, was falsch ist, und trainieren Sie dann erneut.</translation>
    </message>
    <message>
        <source>%1 is no longer in the list. Open it again.</source>
        <translation>%1 ist nicht mehr in der Liste. Öffnen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 is no longer in %2.</source>
        <translation>%1 ist nicht mehr in %2.</translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation>Neu trainieren</translation>
    </message>
</context>
<context>
    <name>pugmark::RulePanel</name>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Turn a rule on</source>
        <translation>Regel einschalten</translation>
    </message>
    <message>
        <source>Turn a rule off</source>
        <translation>Regel ausschalten</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Neue Regel</translation>
    </message>
    <message>
        <source>Delete, reset, load or save rules</source>
        <translation>Regeln löschen, zurücksetzen, laden oder speichern</translation>
    </message>
    <message>
        <source>Delete this rule</source>
        <translation>Diese Regel löschen</translation>
    </message>
    <message>
        <source>Delete a rule</source>
        <translation>Regel löschen</translation>
    </message>
    <message>
        <source>Go back to the default rules</source>
        <translation>Zurück zu den Standardregeln</translation>
    </message>
    <message>
        <source>Reset the rules</source>
        <translation>Regeln zurücksetzen</translation>
    </message>
    <message>
        <source>Load rules…</source>
        <translation>Regeln laden…</translation>
    </message>
    <message>
        <source>Load rules</source>
        <translation>Regeln laden</translation>
    </message>
    <message>
        <source>Save the rules…</source>
        <translation>Regeln speichern…</translation>
    </message>
    <message>
        <source>Save the rules</source>
        <translation>Regeln speichern</translation>
    </message>
    <message>
        <source>Change a rule&apos;s unit</source>
        <translation>Einheit einer Regel ändern</translation>
    </message>
    <message>
        <source>Change %1: %2</source>
        <translation>%1 ändern: %2</translation>
    </message>
    <message>
        <source>Body lengths</source>
        <translation>Körperlängen</translation>
    </message>
    <message>
        <source>The scale&apos;s unit</source>
        <translation>Maßstabseinheit</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Set this video&apos;s scale first.</source>
        <translation>Legen Sie zuerst den Maßstab dieses Videos fest.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>Regel ändern</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Each zone</source>
        <translation>Jede Zone</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Rename a rule</source>
        <translation>Regel umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Choose a rule first.</source>
        <translation>Wählen Sie zuerst eine Regel.</translation>
    </message>
</context>
<context>
    <name>pugmark::SaveFigureButton</name>
    <message>
        <source>Not saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save this plot</source>
        <translation>Dieses Diagramm speichern</translation>
    </message>
    <message>
        <source>Save this plot as PDF or PNG, or its numbers as CSV.</source>
        <translation>Dieses Diagramm als PDF oder PNG oder seine Zahlen als CSV speichern.</translation>
    </message>
    <message>
        <source>Figure as PDF…</source>
        <translation>Diagramm als PDF…</translation>
    </message>
    <message>
        <source>Figure as PNG…</source>
        <translation>Diagramm als PNG…</translation>
    </message>
    <message>
        <source>Numbers as CSV…</source>
        <translation>Zahlen als CSV…</translation>
    </message>
    <message>
        <source>Printed width</source>
        <translation>Druckbreite</translation>
    </message>
    <message>
        <source>One column, 89 mm</source>
        <translation>Eine Spalte, 89 mm</translation>
    </message>
    <message>
        <source>A column and a half, 120 mm</source>
        <translation>Anderthalb Spalten, 120 mm</translation>
    </message>
    <message>
        <source>Two columns, 183 mm</source>
        <translation>Zwei Spalten, 183 mm</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 pt</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>With title</source>
        <translation>Mit Titel</translation>
    </message>
    <message>
        <source>This plot is empty, so there is nothing to save yet.</source>
        <translation>Dieses Diagramm ist leer; es gibt noch nichts zu speichern.</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>Diagramm speichern</translation>
    </message>
</context>
<context>
    <name>pugmark::ScaleSettings</name>
    <message>
        <source>Less confident points are left out of the median.</source>
        <translation>Punkte mit geringerer Konfidenz gehen nicht in den Median ein.</translation>
    </message>
    <message>
        <source>Points that are less like the median are left out. 0.98 is a fifth of the animal&apos;s size away from it.</source>
        <translation>Punkte, die dem Median weniger ähneln, werden weggelassen. 0,98 entspricht einem Abstand von einem Fünftel der Tiergröße.</translation>
    </message>
    <message>
        <source>The model&apos;s own</source>
        <translation>Wie im Modell</translation>
    </message>
    <message>
        <source>All heights (slow)</source>
        <translation>Alle Höhen (langsam)</translation>
    </message>
    <message>
        <source>Best height</source>
        <translation>Beste Höhe</translation>
    </message>
    <message>
        <source>For models that look at the whole frame, when the animals are much larger or smaller than those that they learnt. All heights looks at every frame at each height and takes the median. Best height tries them on a few frames, and keeps one for the video.</source>
        <translation>Für Modelle, die das ganze Bild betrachten, wenn die Tiere viel größer oder kleiner sind als im Training. „Alle Höhen“ betrachtet jedes Bild in jeder Höhe und nimmt den Median. „Beste Höhe“ probiert sie an einigen Bildern und behält eine für das Video.</translation>
    </message>
    <message>
        <source>The heights in pixels to which frames are resized: a list such as 240,360,480, or start:end:step.</source>
        <translation>Die Höhen in Pixeln, auf die Bilder skaliert werden: eine Liste wie 240,360,480 oder Anfang:Ende:Schritt.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Ähnlichkeit</translation>
    </message>
    <message>
        <source>Heights of the scale search</source>
        <translation>Höhen der Skalensuche</translation>
    </message>
    <message>
        <source>Least confidence in the scale search</source>
        <translation>Mindestkonfidenz der Skalensuche</translation>
    </message>
    <message>
        <source>Least similarity in the scale search</source>
        <translation>Mindestähnlichkeit der Skalensuche</translation>
    </message>
    <message>
        <source>&quot;%4&quot; is no list of heights. Give up to %1 from %2 to %3 pixels, such as 240,360,480.</source>
        <translation>„%4“ ist keine Liste von Höhen. Geben Sie bis zu %1 Höhen von %2 bis %3 Pixeln an, etwa 240,360,480.</translation>
    </message>
</context>
<context>
    <name>pugmark::ScoreBook</name>
    <message>
        <source>Score %1</source>
        <translation>%1 kodieren</translation>
    </message>
    <message>
        <source>Delete a bout of %1</source>
        <translation>Episode von %1 löschen</translation>
    </message>
    <message>
        <source>Change a bout of %1</source>
        <translation>Episode von %1 ändern</translation>
    </message>
    <message>
        <source>Set the scored part</source>
        <translation>Kodierten Teil festlegen</translation>
    </message>
    <message>
        <source>Delete the bouts of %1</source>
        <translation>Episoden von %1 löschen</translation>
    </message>
    <message>
        <source>Add a behavior</source>
        <translation>Verhalten hinzufügen</translation>
    </message>
    <message>
        <source>There is a behavior called “%1” already. Choose another name.</source>
        <translation>Es gibt schon ein Verhalten namens „%1“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Change a key</source>
        <translation>Taste ändern</translation>
    </message>
    <message>
        <source>Rename a behavior</source>
        <translation>Verhalten umbenennen</translation>
    </message>
    <message>
        <source>Delete a behavior</source>
        <translation>Verhalten löschen</translation>
    </message>
    <message>
        <source>Treat %1 as not scored</source>
        <translation>%1 als nicht kodiert behandeln</translation>
    </message>
    <message>
        <source>There is a rater called “%1” already. Choose another name.</source>
        <translation>Es gibt schon einen Beobachter namens „%1“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Rename a rater</source>
        <translation>Beobachter umbenennen</translation>
    </message>
</context>
<context>
    <name>pugmark::ScoreKeys</name>
    <message>
        <source>The project is read-only. Save it under another name to score.</source>
        <translation>Das Projekt ist schreibgeschützt. Speichern Sie es zum Kodieren unter anderem Namen.</translation>
    </message>
</context>
<context>
    <name>pugmark::ScorePanel</name>
    <message>
        <source>Rater</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>Who is scoring. Only this rater&apos;s bouts can be changed.</source>
        <translation>Wer kodiert. Nur die Episoden dieses Beobachters lassen sich ändern.</translation>
    </message>
    <message>
        <source>Add or rename a rater, or delete bouts</source>
        <translation>Beobachter hinzufügen oder umbenennen oder Episoden löschen</translation>
    </message>
    <message>
        <source>One behavior at a time</source>
        <translation>Nur ein Verhalten zugleich</translation>
    </message>
    <message>
        <source>Beginning a bout ends the animal&apos;s other bouts.</source>
        <translation>Der Beginn einer Episode beendet die anderen Episoden des Tieres.</translation>
    </message>
    <message>
        <source>Outside this part, no bout means “not scored” and not “did not happen”. It matters for shares of time, agreement and the classifier.</source>
        <translation>Außerhalb dieses Teils bedeutet das Fehlen einer Episode „nicht kodiert“ statt „nicht aufgetreten“. Das ist für Zeitanteile, Übereinstimmung und Klassifikator wichtig.</translation>
    </message>
    <message>
        <source>Say which part of the video you have scored</source>
        <translation>Angeben, welchen Teil des Videos Sie kodiert haben</translation>
    </message>
    <message>
        <source>I have scored the whole video</source>
        <translation>Ich habe das ganze Video kodiert</translation>
    </message>
    <message>
        <source>I have scored from this frame on</source>
        <translation>Ich habe ab diesem Bild kodiert</translation>
    </message>
    <message>
        <source>I have scored up to this frame</source>
        <translation>Ich habe bis zu diesem Bild kodiert</translation>
    </message>
    <message>
        <source>Begin or end a bout of %1</source>
        <translation>Episode von %1 beginnen oder beenden</translation>
    </message>
    <message>
        <source>The key of %1</source>
        <translation>Taste für %1</translation>
    </message>
    <message>
        <source>Its key. Click, and type a letter or a digit.</source>
        <translation>Die zugehörige Taste. Klicken Sie und tippen Sie einen Buchstaben oder eine Ziffer.</translation>
    </message>
    <message>
        <source>key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Rename or delete this behavior</source>
        <translation>Dieses Verhalten umbenennen oder löschen</translation>
    </message>
    <message>
        <source>Rename, or join with another</source>
        <translation>Umbenennen oder zusammenführen</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Neuer Name</translation>
    </message>
    <message>
        <source>Treat its bouts as not scored</source>
        <translation>Seine Episoden als nicht kodiert behandeln</translation>
    </message>
    <message>
        <source>Delete, with its bouts in every video</source>
        <translation>Löschen, samt Episoden in allen Videos</translation>
    </message>
    <message>
        <source>“%1” and its bouts are deleted. Ctrl+Z brings them back.</source>
        <translation>„%1“ wurde samt Episoden gelöscht. Strg+Z stellt sie wieder her.</translation>
    </message>
    <message>
        <source>New rater</source>
        <translation>Neuer Beobachter</translation>
    </message>
    <message>
        <source>The rater&apos;s name</source>
        <translation>Name des Beobachters</translation>
    </message>
    <message>
        <source>Rename this rater</source>
        <translation>Diesen Beobachter umbenennen</translation>
    </message>
    <message>
        <source>Delete the bouts of %1 in this video</source>
        <translation>Episoden von %1 in diesem Video löschen</translation>
    </message>
    <message>
        <source>Add a behavior, then Enter</source>
        <translation>Neues Verhalten, dann Eingabe</translation>
    </message>
    <message>
        <source>New behavior</source>
        <translation>Neues Verhalten</translation>
    </message>
    <message>
        <source>To score by hand, name a behavior such as rearing. It gets a key.</source>
        <translation>Benennen Sie zum manuellen Kodieren ein Verhalten, etwa Aufrichten. Es erhält eine Taste.</translation>
    </message>
    <message>
        <source>Play, and tap a key at the start and the end of a bout, or hold it.</source>
        <translation>Spielen Sie ab und tippen Sie zu Beginn und Ende einer Episode die Taste an, oder halten Sie sie.</translation>
    </message>
    <message>
        <source>%1 has not scored this video</source>
        <translation>%1 hat dieses Video nicht kodiert</translation>
    </message>
    <message>
        <source>Scored: the whole video</source>
        <translation>Kodiert: ganzes Video</translation>
    </message>
    <message>
        <source>Scored: %1 to %2</source>
        <translation>Kodiert: %1 bis %2</translation>
    </message>
    <message>
        <source>No frame is on show.</source>
        <translation>Es wird kein Bild angezeigt.</translation>
    </message>
</context>
<context>
    <name>pugmark::Session</name>
    <message>
        <source>%1 is being analyzed. Open %2 again when that is done.</source>
        <translation>%1 wird gerade analysiert. Öffnen Sie %2 danach erneut.</translation>
    </message>
    <message>
        <source>No video is beside %1, so its poses are shown alone. Open the video first, then this file, to see them on it.</source>
        <translation>Neben %1 liegt kein Video, daher werden nur die Posen angezeigt. Öffnen Sie erst das Video und dann diese Datei, um sie darauf zu sehen.</translation>
    </message>
    <message>
        <source>No video is named like %1, so it is shown on %2.</source>
        <translation>Kein Video heißt wie %1, daher wird die Datei auf %2 angezeigt.</translation>
    </message>
    <message>
        <source>%1 has poses for %2 frames, but %3 has only %4. They may not belong together.</source>
        <translation>%1 hat Posen für %2 Bilder, aber %3 hat nur %4. Sie gehören womöglich nicht zusammen.</translation>
    </message>
    <message>
        <source>The rows of %1 are not named as the images of %2 are, so poses may be shown on the wrong images.</source>
        <translation>Die Zeilen von %1 heißen anders als die Bilder von %2, daher erscheinen Posen womöglich auf den falschen Bildern.</translation>
    </message>
    <message>
        <source>The rows of %1 are named after pictures. They are shown in order on the frames of %2.</source>
        <translation>Die Zeilen von %1 sind nach Bilddateien benannt. Sie werden der Reihe nach auf den Bildern von %2 gezeigt.</translation>
    </message>
</context>
<context>
    <name>pugmark::ShortcutSheet</name>
    <message>
        <source>Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Close the shortcuts</source>
        <translation>Tastenkürzel schließen</translation>
    </message>
</context>
<context>
    <name>pugmark::Sidebar</name>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>None installed</source>
        <translation>Keines installiert</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Videos</translation>
    </message>
    <message>
        <source>Model to analyze with</source>
        <translation>Modell für die Analyse</translation>
    </message>
    <message>
        <source>Open videos</source>
        <translation>Videos öffnen</translation>
    </message>
    <message>
        <source>Manage models</source>
        <translation>Modelle verwalten</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Remove from the list</source>
        <translation>Aus der Liste entfernen</translation>
    </message>
</context>
<context>
    <name>pugmark::SkeletonEditor</name>
    <message>
        <source>Start from a vocabulary</source>
        <translation>Mit einem Vokabular beginnen</translation>
    </message>
    <message>
        <source>Type the names of the body parts that you want to follow, or start from a vocabulary.</source>
        <translation>Geben Sie die Namen der zu verfolgenden Körperteile ein oder beginnen Sie mit einem Vokabular.</translation>
    </message>
    <message>
        <source>Move the point up</source>
        <translation>Punkt nach oben</translation>
    </message>
    <message>
        <source>Move the point down</source>
        <translation>Punkt nach unten</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>Start from a vocabulary…</source>
        <translation>Mit Vokabular beginnen…</translation>
    </message>
    <message>
        <source>Adds the points of a SuperAnimal model. Yours stay, with their labels.</source>
        <translation>Fügt die Punkte eines SuperAnimal-Modells hinzu. Ihre bleiben samt Markierungen erhalten.</translation>
    </message>
    <message>
        <source>Mouse from above, %1 points</source>
        <translation>Maus von oben, %1 Punkte</translation>
    </message>
    <message>
        <source>Quadruped, %1 points</source>
        <translation>Vierbeiner, %1 Punkte</translation>
    </message>
    <message>
        <source>The skeleton&apos;s points</source>
        <translation>Die Punkte des Skeletts</translation>
    </message>
    <message>
        <source>Name of a new point</source>
        <translation>Name eines neuen Punktes</translation>
    </message>
    <message>
        <source>New point, or several: a, b</source>
        <translation>Neue Punkte: a, b</translation>
    </message>
    <message>
        <source>Add the point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Name of the point</source>
        <translation>Name des Punktes</translation>
    </message>
    <message>
        <source>Type to rename the point. Its labels are kept.</source>
        <translation>Tippen Sie, um den Punkt umzubenennen. Seine Markierungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Remove the point and its labels</source>
        <translation>Den Punkt samt Markierungen entfernen</translation>
    </message>
    <message>
        <source>Choose a point to draw a line to, or choose it again to remove the line.</source>
        <translation>Wählen Sie einen Punkt, um eine Linie dorthin zu ziehen; erneutes Wählen entfernt sie.</translation>
    </message>
    <message>
        <source>Left of</source>
        <translation>Links von</translation>
    </message>
    <message>
        <source>Right of</source>
        <translation>Rechts von</translation>
    </message>
    <message>
        <source>Side of the body</source>
        <translation>Körperseite</translation>
    </message>
    <message>
        <source>The same point on the other side</source>
        <translation>Derselbe Punkt auf der anderen Seite</translation>
    </message>
    <message>
        <source>The same point on the other side. Training exchanges the two when it mirrors a picture.</source>
        <translation>Derselbe Punkt auf der anderen Seite. Das Training tauscht beide, wenn es ein Bild spiegelt.</translation>
    </message>
    <message>
        <source>1 link</source>
        <translation>1 Verbindung</translation>
    </message>
    <message>
        <source>%1 links</source>
        <translation>%1 Verbindungen</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>No pair</source>
        <translation>Kein Paar</translation>
    </message>
    <message>
        <source>Link to…</source>
        <translation>Verbinden mit…</translation>
    </message>
    <message>
        <source>Linked to %1</source>
        <translation>Verbunden mit %1</translation>
    </message>
    <message>
        <source>This is the first point.</source>
        <translation>Dies ist der erste Punkt.</translation>
    </message>
    <message>
        <source>This is the last point.</source>
        <translation>Dies ist der letzte Punkt.</translation>
    </message>
</context>
<context>
    <name>pugmark::SkeletonStart</name>
    <message>
        <source>First choose the points to label. You can change them at any time and keep your labels.</source>
        <translation>Wählen Sie zuerst die zu markierenden Punkte. Sie können sie jederzeit ändern, ohne Markierungen zu verlieren.</translation>
    </message>
    <message>
        <source>A SuperAnimal vocabulary</source>
        <translation>SuperAnimal-Vokabular</translation>
    </message>
    <message>
        <source>Mouse from above, %1 points</source>
        <translation>Maus von oben, %1 Punkte</translation>
    </message>
    <message>
        <source>Quadruped, %1 points</source>
        <translation>Vierbeiner, %1 Punkte</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigenes</translation>
    </message>
    <message>
        <source>Name my own points</source>
        <translation>Eigene Punkte benennen</translation>
    </message>
    <message>
        <source>Or drop labels from DeepLabCut, SLEAP, COCO or YOLO on this window.</source>
        <translation>Oder ziehen Sie Markierungen aus DeepLabCut, SLEAP, COCO oder YOLO auf dieses Fenster.</translation>
    </message>
    <message>
        <source>Start from its predictions, and fix only what is wrong.</source>
        <translation>Von seinen Vorhersagen ausgehen und nur Falsches korrigieren.</translation>
    </message>
    <message>
        <source>Those of %1. Analyze the video, and you need only fix its mistakes.</source>
        <translation>Die von %1. Nach der Analyse des Videos müssen Sie nur noch Fehler korrigieren.</translation>
    </message>
    <message>
        <source>Use the model&apos;s %1 points</source>
        <translation>Die %1 Modellpunkte nutzen</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceFigures</name>
    <message>
        <source>Discover postures</source>
        <translation>Haltungen entdecken</translation>
    </message>
    <message>
        <source>Gathers similar postures into the regions of a map, with no scoring.</source>
        <translation>Fasst ähnliche Haltungen zu Regionen einer Karte zusammen, ohne Kodieren.</translation>
    </message>
    <message>
        <source>Bouts</source>
        <translation>Episoden</translation>
    </message>
    <message>
        <source>Zones, contacts, wagging and postures over time</source>
        <translation>Zonen, Kontakte, Wedeln und Haltungen im Zeitverlauf</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>Schwanz</translation>
    </message>
    <message>
        <source>The tail&apos;s angle and its spectrum</source>
        <translation>Der Schwanzwinkel und sein Spektrum</translation>
    </message>
    <message>
        <source>Postures</source>
        <translation>Haltungen</translation>
    </message>
    <message>
        <source>Recurring postures</source>
        <translation>Wiederkehrende Haltungen</translation>
    </message>
    <message>
        <source>The region&apos;s behavior</source>
        <translation>Das Verhalten der Region</translation>
    </message>
    <message>
        <source>Name it, then Enter</source>
        <translation>Name, dann Eingabe</translation>
    </message>
    <message>
        <source>Make 3D first. Behavior is then found by itself.</source>
        <translation>Berechnen Sie zuerst 3D. Das Verhalten wird dann automatisch gefunden.</translation>
    </message>
    <message>
        <source>Looking for behavior…</source>
        <translation>Verhalten wird gesucht…</translation>
    </message>
    <message>
        <source>No rule applies here. Add a zone, or discover postures.</source>
        <translation>Hier gilt keine Regel. Fügen Sie eine Zone hinzu oder aktivieren Sie „Haltungen entdecken“.</translation>
    </message>
    <message>
        <source>This needs two points or more on the tail.</source>
        <translation>Dazu sind mindestens zwei Punkte am Schwanz nötig.</translation>
    </message>
    <message>
        <source>Tick Discover postures to make the map.</source>
        <translation>Aktivieren Sie „Haltungen entdecken“, um die Karte zu erstellen.</translation>
    </message>
    <message>
        <source>Tail angle</source>
        <translation>Schwanzwinkel</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>To the left</source>
        <translation>Nach links</translation>
    </message>
    <message>
        <source>rad</source>
        <translation>rad</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>rad²/Hz</source>
        <translation>rad²/Hz</translation>
    </message>
    <message>
        <source>Click a region to see an example of it.</source>
        <translation>Klicken Sie auf eine Region, um ein Beispiel zu sehen.</translation>
    </message>
    <message>
        <source>Posture %1: example %2 of %3</source>
        <translation>Haltung %1: Beispiel %2 von %3</translation>
    </message>
    <message>
        <source>Click it again for the next.</source>
        <translation>Ein weiterer Klick zeigt das nächste.</translation>
    </message>
    <message>
        <source>Name a posture</source>
        <translation>Haltung benennen</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceModel</name>
    <message>
        <source>Checking the cameras</source>
        <translation>Kameras werden geprüft</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Calibrated %1 to within %L2 px, and saved in %3</source>
        <translation>%1 auf %L2 px genau kalibriert und in %3 gespeichert</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>3D of %1</source>
        <translation>3D von %1</translation>
    </message>
    <message>
        <source>Body of %1</source>
        <translation>Körper von %1</translation>
    </message>
    <message>
        <source>Behavior in 3D</source>
        <translation>Verhalten in 3D</translation>
    </message>
    <message>
        <source>Choose a calibration</source>
        <translation>Kalibrierung wählen</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceRulesPanel</name>
    <message>
        <source>Add a zone at the nose</source>
        <translation>Zone an der Nase anlegen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>The zone&apos;s center, in the calibration&apos;s unit</source>
        <translation>Das Zentrum der Zone, in der Einheit der Kalibrierung</translation>
    </message>
    <message>
        <source>In the calibration&apos;s unit.</source>
        <translation>In der Einheit der Kalibrierung.</translation>
    </message>
    <message>
        <source>The box&apos;s sides, in the calibration&apos;s unit</source>
        <translation>Die Kanten des Quaders, in der Einheit der Kalibrierung</translation>
    </message>
    <message>
        <source>Show the ethogram</source>
        <translation>Ethogramm zeigen</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Schwellen</translation>
    </message>
    <message>
        <source>The zone&apos;s behavior</source>
        <translation>Das Verhalten der Zone</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Ball, radius</source>
        <translation>Kugel, Radius</translation>
    </message>
    <message>
        <source>Box, sides</source>
        <translation>Quader, Kanten</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Name a zone</source>
        <translation>Zone benennen</translation>
    </message>
    <message>
        <source>Move a zone</source>
        <translation>Zone verschieben</translation>
    </message>
    <message>
        <source>Resize a zone</source>
        <translation>Zonengröße ändern</translation>
    </message>
    <message>
        <source>Change a zone&apos;s shape</source>
        <translation>Zonenform ändern</translation>
    </message>
    <message>
        <source>Remove a zone</source>
        <translation>Zone entfernen</translation>
    </message>
    <message>
        <source>Where the animals&apos; backs are</source>
        <translation>Wohin die Rücken zeigen</translation>
    </message>
    <message>
        <source>As in the settings file</source>
        <translation>Wie in der Einstellungsdatei</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Say which way is up</source>
        <translation>Festlegen, wo oben ist</translation>
    </message>
    <message>
        <source>As measured</source>
        <translation>Wie gemessen</translation>
    </message>
    <message>
        <source>Change a threshold</source>
        <translation>Schwelle ändern</translation>
    </message>
    <message>
        <source>Add a zone</source>
        <translation>Zone hinzufügen</translation>
    </message>
    <message>
        <source>No point is called a nose. Click the point that should enter the zone first.</source>
        <translation>Kein Punkt ist als Nase benannt. Klicken Sie zuerst auf den Punkt, der in die Zone eintreten soll.</translation>
    </message>
    <message>
        <source>No nose is seen in 3D in this frame. Choose another frame.</source>
        <translation>In diesem Bild ist in 3D keine Nase zu sehen. Wählen Sie ein anderes Bild.</translation>
    </message>
    <message>
        <source>The ethogram view needs a camera&apos;s video in the list. Without one, use Export.</source>
        <translation>Die Ethogramm-Ansicht braucht das Video einer Kamera in der Liste. Verwenden Sie andernfalls „Export“.</translation>
    </message>
    <message>
        <source>Go to a frame in which an animal drinks or feeds, and press this.</source>
        <translation>Gehen Sie zu einem Bild, in dem ein Tier trinkt oder frisst, und klicken Sie hier.</translation>
    </message>
    <message>
        <source>Make 3D first.</source>
        <translation>Berechnen Sie zuerst 3D.</translation>
    </message>
    <message>
        <source>No behavior has been found yet.</source>
        <translation>Es wurde noch kein Verhalten gefunden.</translation>
    </message>
    <message>
        <source>Time budgets, transitions and exports, under Behavior.</source>
        <translation>Zeitbudgets, Übergänge und Exporte, unter „Verhalten“.</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceScene</name>
    <message>
        <source>Move %1 in %2</source>
        <translation>%1 in %2 verschieben</translation>
    </message>
    <message>
        <source>Hide %1 in %2</source>
        <translation>%1 in %2 ausblenden</translation>
    </message>
    <message>
        <source>Restore %1 in %2</source>
        <translation>%1 in %2 zurücksetzen</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceStage</name>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>%1 was not filming at this moment.</source>
        <translation>%1 hat in diesem Moment nicht gefilmt.</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceWorkspace</name>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Click or drag to move through the recording.
The fuller a lane, the more of that animal&apos;s points there are in 3D.
● corrected</source>
        <translation>Klicken oder ziehen Sie, um durch die Aufnahme zu gehen.
Je voller ein Streifen, desto mehr Punkte dieses Tieres liegen in 3D vor.
● korrigiert</translation>
    </message>
    <message>
        <source>Open a folder of cameras</source>
        <translation>Kameraordner öffnen</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>Behavior</source>
        <translation>Verhalten</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Each camera&apos;s points (dots)</source>
        <translation>Kamerapunkte (Kreise)</translation>
    </message>
    <message>
        <source>Your corrections are squares.</source>
        <translation>Ihre Korrekturen sind Quadrate.</translation>
    </message>
    <message>
        <source>3D points (crosses)</source>
        <translation>3D-Punkte (Kreuze)</translation>
    </message>
    <message>
        <source>As each camera would see them.</source>
        <translation>So, wie jede Kamera sie sähe.</translation>
    </message>
    <message>
        <source>Fitted body</source>
        <translation>Angepasster Körper</translation>
    </message>
    <message>
        <source>Once one is fitted.</source>
        <translation>Sobald einer angepasst ist.</translation>
    </message>
    <message>
        <source>Follow the animals</source>
        <translation>Den Tieren folgen</translation>
    </message>
    <message>
        <source>A double click switches one camera between them and its whole picture.</source>
        <translation>Ein Doppelklick schaltet eine Kamera zwischen den Tieren und ihrem ganzen Bild um.</translation>
    </message>
    <message>
        <source>Open a folder…</source>
        <translation>Ordner öffnen…</translation>
    </message>
    <message>
        <source>Make 3D</source>
        <translation>3D berechnen</translation>
    </message>
    <message>
        <source>Reading the folder…</source>
        <translation>Ordner wird gelesen…</translation>
    </message>
    <message>
        <source>Use the open videos</source>
        <translation>Geöffnete Videos nutzen</translation>
    </message>
    <message>
        <source>Each is taken for one camera of the same scene.</source>
        <translation>Jedes gilt als eine Kamera derselben Szene.</translation>
    </message>
    <message>
        <source>Calibrating…</source>
        <translation>Wird kalibriert…</translation>
    </message>
    <message>
        <source>Making 3D…</source>
        <translation>3D wird berechnet…</translation>
    </message>
    <message>
        <source>Calibrate…</source>
        <translation>Kalibrieren…</translation>
    </message>
    <message>
        <source>3D needs to know where the cameras are.</source>
        <translation>Für 3D muss bekannt sein, wo die Kameras stehen.</translation>
    </message>
    <message>
        <source>Find the poses…</source>
        <translation>Posen finden…</translation>
    </message>
    <message>
        <source>Analyze each camera&apos;s video, then come back here.</source>
        <translation>Analysieren Sie das Video jeder Kamera und kehren Sie dann hierher zurück.</translation>
    </message>
    <message>
        <source>The files here are not named after the cameras (%1). Choose each camera&apos;s files below.</source>
        <translation>Die Dateien hier sind nicht nach den Kameras (%1) benannt. Wählen Sie unten die Dateien jeder Kamera.</translation>
    </message>
    <message>
        <source>The 3D points are older than your last changes.</source>
        <translation>Die 3D-Punkte sind älter als Ihre letzten Änderungen.</translation>
    </message>
    <message>
        <source>Update 3D</source>
        <translation>3D aktualisieren</translation>
    </message>
    <message>
        <source>Fitting the body…</source>
        <translation>Körper wird angepasst…</translation>
    </message>
    <message>
        <source>Make 3D again</source>
        <translation>3D neu berechnen</translation>
    </message>
    <message>
        <source>Camera %1 disagrees with the others, so 3D leaves it out. Check the calibration, its offset and its pose file.</source>
        <translation>Kamera %1 widerspricht den anderen und wird für 3D weggelassen. Prüfen Sie die Kalibrierung, ihren Versatz und ihre Posendatei.</translation>
    </message>
    <message>
        <source>No cameras yet</source>
        <translation>Noch keine Kameras</translation>
    </message>
    <message>
        <source>%1 cameras · %2 frames · %3</source>
        <translation>%1 Kameras · %2 Bilder · %3</translation>
    </message>
    <message>
        <source>This folder has no videos of two cameras or more, and no calibration.</source>
        <translation>Dieser Ordner enthält weder Videos von mindestens zwei Kameras noch eine Kalibrierung.</translation>
    </message>
    <message>
        <source>Drop a folder of cameras here.

It holds a video for each camera, and their pose files and calibration if you have them.</source>
        <translation>Ziehen Sie einen Kameraordner hierher.

Er enthält ein Video je Kamera sowie, falls vorhanden, Posendateien und Kalibrierung.</translation>
    </message>
    <message>
        <source>Fill in the form below first.</source>
        <translation>Füllen Sie zuerst das Formular unten aus.</translation>
    </message>
    <message>
        <source>Check the form below first.</source>
        <translation>Prüfen Sie zuerst das Formular unten.</translation>
    </message>
    <message>
        <source>%L1% of the points are in 3D.</source>
        <translation>%L1 % der Punkte liegen in 3D vor.</translation>
    </message>
    <message>
        <source>Median error: %L1 px.</source>
        <translation>Median des Fehlers: %L1 px.</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Gespeichert in %1.</translation>
    </message>
    <message>
        <source>If the open videos show one scene from several sides, press Use the open videos.

Or drop another folder of cameras here.</source>
        <translation>Wenn die geöffneten Videos eine Szene von mehreren Seiten zeigen, drücken Sie „Geöffnete Videos nutzen“.

Oder legen Sie hier einen anderen Ordner mit Kameras ab.</translation>
    </message>
</context>
<context>
    <name>pugmark::StudyStatePage</name>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Resubmit failed</source>
        <translation>Erneut einreichen</translation>
    </message>
    <message>
        <source>Cancel the jobs</source>
        <translation>Jobs abbrechen</translation>
    </message>
    <message>
        <source>Gather the summary</source>
        <translation>Zusammenfassen</translation>
    </message>
    <message>
        <source>The state of each video</source>
        <translation>Der Status jedes Videos</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Task</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>With the time, memory and so on that are set here now.</source>
        <translation>Die fehlgeschlagenen Videos, mit Zeit, Speicher usw. wie jetzt hier eingestellt.</translation>
    </message>
    <message>
        <source>What is done so far is kept, and resubmitting goes on from there.</source>
        <translation>Das bisher Erledigte bleibt erhalten; erneutes Einreichen setzt dort fort.</translation>
    </message>
    <message>
        <source>Write the study&apos;s tables and report.</source>
        <translation>Tabellen und Bericht der Studie schreiben.</translation>
    </message>
    <message>
        <source>Nothing has been submitted into this folder.</source>
        <translation>Für diesen Ordner wurde nichts eingereicht.</translation>
    </message>
    <message>
        <source>No video has failed.</source>
        <translation>Kein Video ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Nothing is waiting or running.</source>
        <translation>Nichts wartet oder läuft.</translation>
    </message>
    <message>
        <source>No video is finished yet.</source>
        <translation>Noch kein Video ist fertig.</translation>
    </message>
</context>
<context>
    <name>pugmark::SwapPanel</name>
    <message>
        <source>Remove these predictions from the project</source>
        <translation>Diese Vorhersagen aus dem Projekt entfernen</translation>
    </message>
    <message>
        <source>Swap from here on</source>
        <translation>Ab hier tauschen</translation>
    </message>
    <message>
        <source>Likely swaps</source>
        <translation>Mögliche Vertauschungen</translation>
    </message>
    <message>
        <source>Where two animals may have taken each other&apos;s names, likeliest first.</source>
        <translation>Wo zwei Tiere ihre Namen getauscht haben könnten, die wahrscheinlichsten Stellen zuerst.</translation>
    </message>
    <message>
        <source>Predictions on show</source>
        <translation>Angezeigte Vorhersagen</translation>
    </message>
    <message>
        <source>No predictions</source>
        <translation>Keine Vorhersagen</translation>
    </message>
    <message>
        <source>First animal to swap</source>
        <translation>Erstes zu tauschendes Tier</translation>
    </message>
    <message>
        <source>Second animal to swap</source>
        <translation>Zweites zu tauschendes Tier</translation>
    </message>
    <message>
        <source>Exchange their predictions from this frame to the end (Ctrl+T). Labels stay.</source>
        <translation>Ihre Vorhersagen von diesem Bild bis zum Ende tauschen (Strg+T). Markierungen bleiben unverändert.</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Run %1: %2</source>
        <translation>Lauf %1: %2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Bild %1</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1: %2, %3</translation>
    </message>
    <message>
        <source>Suspicion %1</source>
        <translation>Verdacht %1</translation>
    </message>
    <message>
        <source>Finding likely swaps</source>
        <translation>Vertauschungen werden gesucht</translation>
    </message>
    <message>
        <source>A swap needs finished predictions of two or more animals.</source>
        <translation>Ein Tausch braucht fertige Vorhersagen für mindestens zwei Tiere.</translation>
    </message>
    <message>
        <source>Choose two different animals to swap.</source>
        <translation>Wählen Sie zum Tauschen zwei verschiedene Tiere.</translation>
    </message>
    <message>
        <source>Swapped %1 and %2 from frame %3 on.</source>
        <translation>%1 und %2 ab Bild %3 getauscht.</translation>
    </message>
    <message>
        <source>This video has no finished predictions.</source>
        <translation>Dieses Video hat keine fertigen Vorhersagen.</translation>
    </message>
    <message>
        <source>No predictions that the project keeps are on show.</source>
        <translation>Es werden keine im Projekt gespeicherten Vorhersagen angezeigt.</translation>
    </message>
</context>
<context>
    <name>pugmark::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Click or drag to move through the video.
The fuller a lane, the more of that animal&apos;s points are above the confidence cut-off.</source>
        <translation>Klicken oder ziehen Sie, um durch das Video zu gehen.
Je voller ein Streifen, desto mehr Punkte dieses Tieres liegen über der Konfidenzschwelle.</translation>
    </message>
    <message>
        <source>● labelled   ◇ suggested   ▲ carried over   × likely swap</source>
        <translation>● markiert   ◇ vorgeschlagen   ▲ übertragen   × mögliche Vertauschung</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainPanel</name>
    <message>
        <source>Train a new model</source>
        <translation>Neues Modell trainieren</translation>
    </message>
    <message>
        <source>Download it…</source>
        <translation>Herunterladen…</translation>
    </message>
    <message>
        <source>Improve the model</source>
        <translation>Modell verbessern</translation>
    </message>
    <message>
        <source>Improve only my points</source>
        <translation>Nur meine Punkte verbessern</translation>
    </message>
    <message>
        <source>Make a new model</source>
        <translation>Neues Modell erstellen</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Name of the new model</source>
        <translation>Name des neuen Modells</translation>
    </message>
    <message>
        <source>Expert settings (%1 changed)</source>
        <translation>Expertenoptionen (%1 geändert)</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>Expertenoptionen</translation>
    </message>
    <message>
        <source>%1 (only runs)</source>
        <translation>%1 (nur ausführbar)</translation>
    </message>
    <message>
        <source>ImageNet, for any animal</source>
        <translation>ImageNet, für jedes Tier</translation>
    </message>
    <message>
        <source>Random weights</source>
        <translation>Zufallsgewichte</translation>
    </message>
    <message>
        <source>This start knows no points, so it can only make a new model.</source>
        <translation>Diese Basis kennt keine Punkte und eignet sich daher nur für ein neues Modell.</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Kompakt</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird gestoppt…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>If you stop or quit, you can resume later.</source>
        <translation>Nach dem Stoppen oder Beenden können Sie später fortsetzen.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Training starts after that.</source>
        <translation>Danach beginnt das Training.</translation>
    </message>
    <message>
        <source>Resume goes on with %1, with the labels and settings that it had.</source>
        <translation>„Fortsetzen“ macht mit %1 weiter, mit den damaligen Markierungen und Einstellungen.</translation>
    </message>
    <message>
        <source>The new model will be named %1.</source>
        <translation>Das neue Modell wird %1 heißen.</translation>
    </message>
    <message>
        <source>Go on with %1, with the settings that it had.</source>
        <translation>%1 mit den damaligen Einstellungen fortsetzen.</translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation>Wie in %1</translation>
    </message>
    <message>
        <source>The model is being saved.</source>
        <translation>Das Modell wird gespeichert.</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainRun</name>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Training was stopped before its first step, so there is no model.</source>
        <translation>Das Training wurde vor dem ersten Schritt gestoppt, daher gibt es kein Modell.</translation>
    </message>
    <message>
        <source>%1 cannot be deleted. Check its permissions.</source>
        <translation>%1 lässt sich nicht löschen. Prüfen Sie die Zugriffsrechte.</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainSettings</name>
    <message>
        <source>Train on mirror images too</source>
        <translation>Auch mit Spiegelbildern</translation>
    </message>
    <message>
        <source>Only if it is known which points change sides.</source>
        <translation>Nur wenn bekannt ist, welche Punkte die Seite wechseln.</translation>
    </message>
    <message>
        <source>Flip test</source>
        <translation>Spiegeltest</translation>
    </message>
    <message>
        <source>The model will also look at each mirror image: steadier, and half as fast.</source>
        <translation>Das Modell betrachtet auch jedes Spiegelbild: ruhiger, aber halb so schnell.</translation>
    </message>
    <message>
        <source>Crop augmentation</source>
        <translation>Crop-Augmentierung</translation>
    </message>
    <message>
        <source>Half of the training pictures show an animal&apos;s box, doubled and enlarged to fill them, as in STPoseNet.</source>
        <translation>Die Hälfte der Trainingsbilder zeigt die Box eines Tieres, verdoppelt und bildfüllend vergrößert, wie bei STPoseNet.</translation>
    </message>
    <message>
        <source>I skipped visible points</source>
        <translation>Sichtbare Punkte ausgelassen</translation>
    </message>
    <message>
        <source>A point that you did not place then teaches nothing, instead of teaching that it is hidden.</source>
        <translation>Ein nicht gesetzter Punkt trainiert dann nichts, statt als verdeckt gelernt zu werden.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Another seed draws other held-out frames and other training pictures.</source>
        <translation>Ein anderer Startwert ergibt andere zurückgehaltene Bilder und andere Trainingsbilder.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Of the pose network.</source>
        <translation>Für das Posennetz.</translation>
    </message>
    <message>
        <source>Detector steps</source>
        <translation>Detektorschritte</translation>
    </message>
    <message>
        <source>0 keeps the detector as it is. An SSDLite detector only runs, and always stays.</source>
        <translation>0 lässt den Detektor unverändert. Ein SSDLite-Detektor ist nicht trainierbar und bleibt immer gleich.</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Batch</translation>
    </message>
    <message>
        <source>Pictures in each step.</source>
        <translation>Bilder je Schritt.</translation>
    </message>
    <message>
        <source>Crop size</source>
        <translation>Ausschnitt</translation>
    </message>
    <message>
        <source>In pixels. Smaller crops are faster, and less exact.</source>
        <translation>In Pixeln. Kleinere Ausschnitte sind schneller, aber ungenauer.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Its peak, such as 0.0005. Lower it if training diverges.</source>
        <translation>Ihr Höchstwert, etwa 0.0005. Senken Sie ihn, wenn das Training divergiert.</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Lernrate</translation>
    </message>
    <message>
        <source>Replay above</source>
        <translation>Replay ab</translation>
    </message>
    <message>
        <source>The start model&apos;s less confident predictions are not replayed.</source>
        <translation>Vorhersagen des Ausgangsmodells mit geringerer Konfidenz gehen nicht ins Replay ein.</translation>
    </message>
    <message>
        <source>Held out</source>
        <translation>Validierung</translation>
    </message>
    <message>
        <source>These frames are not trained on, and choose the best step. Of several videos, whole ones are held out.</source>
        <translation>Diese Bilder werden vom Training zurückgehalten und bestimmen den besten Schritt. Bei mehreren Videos werden ganze Videos zurückgehalten.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Eingefroren</translation>
    </message>
    <message>
        <source>Learnt</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>The batch-norm statistics. Automatic freezes them when a model is improved with few frames.</source>
        <translation>Die Statistiken der Batch-Normalisierung. „Automatisch“ friert sie ein, wenn ein Modell mit wenigen Bildern verbessert wird.</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiken</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>The crop size must be a multiple of 32, such as 128.</source>
        <translation>Die Ausschnittgröße muss ein Vielfaches von 32 sein, etwa 128.</translation>
    </message>
    <message>
        <source>The learning rate must be a number above 0 and at most 1, such as 0.0005, or empty.</source>
        <translation>Die Lernrate muss eine Zahl über 0 und höchstens 1 sein, etwa 0.0005, oder leer bleiben.</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainSetup</name>
    <message>
        <source>Matching</source>
        <translation>Zuordnung läuft</translation>
    </message>
    <message>
        <source>Matching was stopped. Press Match again to go on.</source>
        <translation>Die Zuordnung wurde gestoppt. Mit „Neu zuordnen“ geht es weiter.</translation>
    </message>
    <message>
        <source>Matching your points with the model&apos;s…</source>
        <translation>Ihre Punkte werden denen des Modells zugeordnet…</translation>
    </message>
    <message>
        <source>A model needs at least two points of %1. Leave fewer out.</source>
        <translation>Ein Modell braucht mindestens zwei Punkte von %1. Lassen Sie weniger weg.</translation>
    </message>
    <message>
        <source>Fewer than two points of %1 are paired with the model&apos;s. Pair more, or for another kind of animal choose the method &quot;Make a new model&quot;.</source>
        <translation>Weniger als zwei Punkte von %1 sind denen des Modells zugeordnet. Ordnen Sie mehr zu oder wählen Sie für eine andere Tierart die Methode „Neues Modell erstellen“.</translation>
    </message>
    <message>
        <source>Reading the labels…</source>
        <translation>Markierungen werden gelesen…</translation>
    </message>
    <message>
        <source>There are no labels to learn from. Label about ten frames, or add labels that you have.</source>
        <translation>Es gibt keine Markierungen zum Lernen. Markieren Sie etwa zehn Bilder oder fügen Sie vorhandene Markierungen hinzu.</translation>
    </message>
    <message>
        <source>The ImageNet backbone is not on this computer yet.</source>
        <translation>Das ImageNet-Backbone ist noch nicht auf diesem Computer.</translation>
    </message>
    <message>
        <source>Its detector, %1, only runs: it is not trained.</source>
        <translation>Sein Detektor %1 ist nur ausführbar und wird nicht trainiert.</translation>
    </message>
    <message>
        <source>%1 has a network that Pugmark runs but cannot train (%2). Choose another start.</source>
        <translation>%1 hat ein Netz, das Pugmark ausführen, aber nicht trainieren kann (%2). Wählen Sie eine andere Basis.</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainWorkspace</name>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Which of the model&apos;s points each of yours teaches</source>
        <translation>Welchen Punkt des Modells jeder Ihrer Punkte trainiert</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>The curves of this training and of earlier ones</source>
        <translation>Die Kurven dieses und früherer Trainings</translation>
    </message>
    <message>
        <source>A model is being trained. Retrain once that has ended.</source>
        <translation>Ein Modell wird gerade trainiert. Trainieren Sie danach neu.</translation>
    </message>
    <message>
        <source>To start from %1, add it under Manage models. Or choose another start, and press Train.</source>
        <translation>Um von %1 auszugehen, fügen Sie es unter „Modelle verwalten“ hinzu. Oder wählen Sie eine andere Basis und klicken Sie auf „Training“.</translation>
    </message>
    <message>
        <source>%1 is trained.</source>
        <translation>%1 ist trainiert.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
</context>
<context>
    <name>pugmark::TrajectoryPlot</name>
    <message>
        <source>Trajectory plot</source>
        <translation>Trajektoriendiagramm</translation>
    </message>
    <message>
        <source>Click the path to show the frame in which the animal was there.</source>
        <translation>Ein Klick auf den Weg zeigt das Bild, in dem das Tier dort war.</translation>
    </message>
</context>
<context>
    <name>pugmark::VideoCanvas</name>
    <message>
        <source>Video picture</source>
        <translation>Videobild</translation>
    </message>
    <message>
        <source>This frame is damaged and cannot be shown.</source>
        <translation>Dieses Bild ist beschädigt und lässt sich nicht anzeigen.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>x %L1, y %L2</source>
        <translation>x %L1, y %L2</translation>
    </message>
    <message>
        <source>Bridged: estimated, not seen</source>
        <translation>Überbrückt: geschätzt, nicht gesehen</translation>
    </message>
    <message>
        <source>Confidence %L1</source>
        <translation>Konfidenz %L1</translation>
    </message>
    <message>
        <source>This frame is not analyzed</source>
        <translation>Dieses Bild ist nicht analysiert</translation>
    </message>
    <message>
        <source>Every point is below the confidence cut-off</source>
        <translation>Alle Punkte liegen unter der Konfidenzschwelle</translation>
    </message>
    <message>
        <source>No animal found</source>
        <translation>Kein Tier gefunden</translation>
    </message>
</context>
<context>
    <name>pugmark::VideoSetup</name>
    <message>
        <source>How long the line is on the picture. If you know the scale, type it here and below.</source>
        <translation>Die Länge der Linie im Bild. Kennen Sie den Maßstab, geben Sie ihn hier und darunter ein.</translation>
    </message>
    <message>
        <source>How long the line really is.</source>
        <translation>Die tatsächliche Länge der Linie.</translation>
    </message>
    <message>
        <source>Frames a second, as recorded. Set it if the video is slowed down or absent; 0 takes the video&apos;s.</source>
        <translation>Bilder pro Sekunde bei der Aufnahme. Nötig, wenn das Video verlangsamt ist oder fehlt; 0 übernimmt den Wert des Videos.</translation>
    </message>
    <message>
        <source>Use for all videos</source>
        <translation>Für alle Videos</translation>
    </message>
    <message>
        <source>Draw a known length</source>
        <translation>Bekannte Länge zeichnen</translation>
    </message>
    <message>
        <source>Gives every open video this one&apos;s scale, frame rate, filters, arena, zones, angles and limbs. Groups and corrected steps stay. It needs more than one video.</source>
        <translation>Überträgt Maßstab, Bildrate, Filter, Arena, Zonen, Winkel und Gliedmaßen dieses Videos auf alle geöffneten. Gruppen und korrigierte Schritte bleiben. Dazu sind mehrere Videos nötig.</translation>
    </message>
    <message>
        <source>On picture</source>
        <translation>Im Bild</translation>
    </message>
    <message>
        <source>Real length</source>
        <translation>Echte Länge</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>This animal</source>
        <translation>Dieses Tier</translation>
    </message>
    <message>
        <source>Set the frame rate</source>
        <translation>Bildrate festlegen</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Nicht gesetzt</translation>
    </message>
    <message>
        <source>Set the scale line</source>
        <translation>Maßstabslinie festlegen</translation>
    </message>
    <message>
        <source>Length of the scale line</source>
        <translation>Länge der Maßstabslinie</translation>
    </message>
    <message>
        <source>Unit of length</source>
        <translation>Längeneinheit</translation>
    </message>
    <message>
        <source>Set the scale</source>
        <translation>Maßstab festlegen</translation>
    </message>
    <message>
        <source>Set the unit</source>
        <translation>Einheit festlegen</translation>
    </message>
    <message>
        <source>Such as control</source>
        <translation>z. B. Kontrolle</translation>
    </message>
    <message>
        <source>The report compares videos by this name.</source>
        <translation>Der Bericht vergleicht Videos anhand dieses Namens.</translation>
    </message>
    <message>
        <source>The same group</source>
        <translation>Dieselbe Gruppe</translation>
    </message>
    <message>
        <source>The group of the chosen animal, if it is not that of the video.</source>
        <translation>Die Gruppe des gewählten Tieres, falls sie von der des Videos abweicht.</translation>
    </message>
    <message>
        <source>Set the group</source>
        <translation>Gruppe festlegen</translation>
    </message>
    <message>
        <source>Set an animal&apos;s group</source>
        <translation>Gruppe eines Tieres festlegen</translation>
    </message>
    <message>
        <source>%L1, as the video</source>
        <translation>%L1, wie im Video</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Use the settings for all videos</source>
        <translation>Einstellungen für alle Videos übernehmen</translation>
    </message>
    <message>
        <source>Other videos that now have these settings: %1. Check the scale and the zones in any where the camera had moved.</source>
        <translation>Weitere Videos, die nun diese Einstellungen haben: %1. Prüfen Sie Maßstab und Zonen überall dort, wo die Kamera bewegt wurde.</translation>
    </message>
    <message>
        <source>No other video is open.</source>
        <translation>Es ist kein anderes Video geöffnet.</translation>
    </message>
</context>
<context>
    <name>pugmark::ZoneCanvas</name>
    <message>
        <source>Delete the arena</source>
        <translation>Arena löschen</translation>
    </message>
    <message>
        <source>Delete a zone</source>
        <translation>Zone löschen</translation>
    </message>
    <message>
        <source>Draw the scale</source>
        <translation>Maßstab zeichnen</translation>
    </message>
    <message>
        <source>Draw the arena</source>
        <translation>Arena zeichnen</translation>
    </message>
    <message>
        <source>Draw a zone</source>
        <translation>Zone zeichnen</translation>
    </message>
    <message>
        <source>Move the scale</source>
        <translation>Maßstab verschieben</translation>
    </message>
    <message>
        <source>Move a zone</source>
        <translation>Zone verschieben</translation>
    </message>
    <message>
        <source>%L1 %2</source>
        <translation>%L1 %2</translation>
    </message>
    <message>
        <source>%L1 px</source>
        <translation>%L1 px</translation>
    </message>
    <message>
        <source>Drag along something whose length you know. Esc cancels.</source>
        <translation>Ziehen Sie entlang einer Strecke bekannter Länge. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Drag from one corner to the opposite one. Esc cancels.</source>
        <translation>Ziehen Sie von einer Ecke zur gegenüberliegenden. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Drag from the center to the edge. Esc cancels.</source>
        <translation>Ziehen Sie vom Mittelpunkt zum Rand. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click each corner, then press Enter. Esc cancels.</source>
        <translation>Klicken Sie jede Ecke an und drücken Sie dann Eingabe. Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>pugmark::ZonesView</name>
    <message>
        <source>Draw the arena or a zone on the picture, to get the time in it, the entries and the latency.</source>
        <translation>Zeichnen Sie die Arena oder eine Zone ins Bild, um Aufenthaltszeit, Eintritte und Latenz zu erhalten.</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Besuche</translation>
    </message>
    <message>
        <source>Time in zone</source>
        <translation>Zeit in Zone</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Eintritte</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Coverage (%)</source>
        <translation>Abdeckung (%)</translation>
    </message>
    <message>
        <source>There is a zone called %1 already. Each needs a name of its own.</source>
        <translation>Es gibt schon eine Zone namens %1. Jede braucht einen eigenen Namen.</translation>
    </message>
    <message>
        <source>Visits over time</source>
        <translation>Besuche im Zeitverlauf</translation>
    </message>
    <message>
        <source>Time in each zone</source>
        <translation>Zeit je Zone</translation>
    </message>
    <message>
        <source>No zones yet</source>
        <translation>Noch keine Zonen</translation>
    </message>
    <message>
        <source>Add center</source>
        <translation>+ Zentrum</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygon</translation>
    </message>
    <message>
        <source>Adds the middle of the arena, half as wide, as a zone. It needs an arena.</source>
        <translation>Fügt die Mitte der Arena, halb so breit, als Zone hinzu. Dazu ist eine Arena nötig.</translation>
    </message>
    <message>
        <source>Deletes the zone that is chosen in the list.</source>
        <translation>Löscht die in der Liste gewählte Zone.</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Draw arena</source>
        <translation>Neue Arena</translation>
    </message>
    <message>
        <source>Draw zone</source>
        <translation>Neue Zone</translation>
    </message>
    <message>
        <source>%1 × %2 %3</source>
        <translation>%1 × %2 %3</translation>
    </message>
    <message>
        <source>Rename a zone</source>
        <translation>Zone umbenennen</translation>
    </message>
    <message>
        <source>Add the center</source>
        <translation>Zentrum hinzufügen</translation>
    </message>
    <message>
        <source>Choose a zone first.</source>
        <translation>Wählen Sie zuerst eine Zone.</translation>
    </message>
    <message>
        <source>Draw the arena first.</source>
        <translation>Zeichnen Sie zuerst die Arena.</translation>
    </message>
</context>
</TS>
