<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>SkeletonText</name>
    <message>
        <source>A point needs a name, such as “nose”.</source>
        <translation>点需要一个名称，例如“nose”。</translation>
    </message>
    <message>
        <source>There is a point called “%1” already. Choose another name.</source>
        <translation>已有名为“%1”的点。请换一个名称。</translation>
    </message>
    <message>
        <source>Add the point %1</source>
        <translation>添加点 %1</translation>
    </message>
    <message>
        <source>Add %1 points</source>
        <translation>添加 %1 个点</translation>
    </message>
    <message>
        <source>Rename %1 to %2</source>
        <translation>将 %1 重命名为 %2</translation>
    </message>
    <message>
        <source>Remove the point %1</source>
        <translation>移除点 %1</translation>
    </message>
    <message>
        <source>Reorder %1</source>
        <translation>调整 %1 的顺序</translation>
    </message>
    <message>
        <source>Unlink %1 and %2</source>
        <translation>断开 %1 与 %2</translation>
    </message>
    <message>
        <source>Link %1 and %2</source>
        <translation>连接 %1 与 %2</translation>
    </message>
    <message>
        <source>Change a left/right pair</source>
        <translation>更改左右配对</translation>
    </message>
    <message>
        <source>Start from a vocabulary</source>
        <translation>从关键点集开始</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>The study is incomplete: %1.</source>
        <translation>研究不完整：%1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a partition. Give a name that sinfo lists.</source>
        <translation>“%1”不能用作分区。请给出 sinfo 列出的名称。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be an account. Give its name, without spaces or quotes.</source>
        <translation>“%1”不能用作账户。请给出账户名，不含空格或引号。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no clear time limit. Write 4:00:00 for four hours, or 2-00 for two days.</source>
        <translation>“%1”不是明确的时限。四小时写作 4:00:00，两天写作 2-00。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no amount of memory. Write it as 8G or 500M.</source>
        <translation>“%1”不是有效的内存量。请写成 8G 或 500M。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number of GPUs. Write 1, or with a type, a100:1.</source>
        <translation>“%1”不是有效的 GPU 数量。请写 1，或带上型号，如 a100:1。</translation>
    </message>
    <message>
        <source>The number of cores must be from %1 to %2.</source>
        <translation>核心数必须在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>The number of tasks at once must be from %1 to %2.</source>
        <translation>同时运行的任务数必须在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>The largest number of tasks must be from %1 to %2.</source>
        <translation>最大任务数必须在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>Slurm cannot write logs under a name with a backslash. Choose another folder for the results.</source>
        <translation>Slurm 无法用含反斜杠的名称写入日志。请另选一个结果文件夹。</translation>
    </message>
    <message>
        <source>Slurm&apos;s %1 is not on this computer&apos;s PATH. Run this on the cluster&apos;s login node.</source>
        <translation>本机的 PATH 中没有 Slurm 的 %1。请在集群的登录节点上运行。</translation>
    </message>
    <message>
        <source>it cannot be started (%1). Tell the cluster&apos;s administrator.</source>
        <translation>无法启动（%1）。请告知集群管理员。</translation>
    </message>
    <message>
        <source>Slurm&apos;s %1 has not answered. Try again later.</source>
        <translation>Slurm 的 %1 没有响应。请稍后再试。</translation>
    </message>
    <message>
        <source>Slurm&apos;s %1 failed with code %2: %3</source>
        <translation>Slurm 的 %1 失败，代码 %2：%3</translation>
    </message>
    <message>
        <source>sbatch gave no job number, but &quot;%1&quot;. See with squeue whether the job is there.</source>
        <translation>sbatch 没有返回作业号，而是返回了“%1”。请用 squeue 查看作业是否存在。</translation>
    </message>
    <message>
        <source>Slurm&apos;s squeue gave a line that Pugmark cannot read: &quot;%1&quot;. Check that squeue is not a wrapper that changes its format.</source>
        <translation>Slurm 的 squeue 返回了 Pugmark 无法读取的一行：“%1”。请确认 squeue 不是会改变其格式的包装脚本。</translation>
    </message>
    <message>
        <source>it is damaged (%1). Delete it and submit the videos again; finished results are kept.</source>
        <translation>已损坏（%1）。请将其删除并重新提交视频；已完成的结果会保留。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing or wrong</source>
        <translation>“%1”缺失或有误</translation>
    </message>
    <message>
        <source>%1 at byte %2</source>
        <translation>第 %2 字节处：%1</translation>
    </message>
    <message>
        <source>no study was submitted into this folder. Name the folder that `pugmark submit` got as --out.</source>
        <translation>没有研究提交到此文件夹。请指定 `pugmark submit` 的 --out 所用的文件夹。</translation>
    </message>
    <message>
        <source>a later release of Pugmark wrote it. Use that release for this study.</source>
        <translation>由较新版本的 Pugmark 写入。请使用该版本处理此研究。</translation>
    </message>
    <message>
        <source>The time limit was reached. Resubmit it, perhaps with more time.</source>
        <translation>已达到时限。请重新提交，可适当延长时间。</translation>
    </message>
    <message>
        <source>The memory ran out. Resubmit it with more memory.</source>
        <translation>内存不足。请增加内存后重新提交。</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>已被取消。</translation>
    </message>
    <message>
        <source>Slurm ended it (%1).</source>
        <translation>已被 Slurm 终止（%1）。</translation>
    </message>
    <message>
        <source>Its result has been changed or removed since.</source>
        <translation>其结果此后已被更改或删除。</translation>
    </message>
    <message>
        <source>It was ended by signal %1. If that is 9, the memory may have run out.</source>
        <translation>已被信号 %1 终止。如果是 9，可能是内存不足。</translation>
    </message>
    <message>
        <source>It ended with code %1.</source>
        <translation>已结束，代码 %1。</translation>
    </message>
    <message>
        <source>Its task ended early, without a reason in its log.</source>
        <translation>其任务提前结束，日志中未记录原因。</translation>
    </message>
    <message>
        <source>Its task left no log: it was cancelled before it began, or the node cannot write to the folder of results.</source>
        <translation>其任务没有留下日志：可能在开始前已被取消，或节点无法写入结果文件夹。</translation>
    </message>
    <message>
        <source>Slurm&apos;s reason: %1</source>
        <translation>Slurm 给出的原因：%1</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>%1 of %2 finished</source>
        <translation>已完成 %1/%2</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>There are no videos to submit.</source>
        <translation>没有可提交的视频。</translation>
    </message>
    <message>
        <source>another Pugmark is submitting into this folder. Wait until it has ended.</source>
        <translation>另一个 Pugmark 正在向此文件夹提交。请等待其结束。</translation>
    </message>
    <message>
        <source>this folder cannot be written. Choose one that you and the nodes can write.</source>
        <translation>无法写入此文件夹。请选择您和各节点都能写入的文件夹。</translation>
    </message>
    <message>
        <source>Slurm still has work for this folder (job %1). Wait for it, or cancel it.</source>
        <translation>Slurm 中仍有此文件夹的作业（作业 %1）。请等待其完成或将其取消。</translation>
    </message>
    <message>
        <source>%1 Job %2 was submitted all the same; follow it with squeue.</source>
        <translation>%1 作业 %2 仍已提交；请用 squeue 查看进展。</translation>
    </message>
    <message>
        <source>Slurm&apos;s sbatch is not on this computer&apos;s PATH. Run this on the cluster&apos;s login node, or add --dry-run to get the script.</source>
        <translation>本机的 PATH 中没有 Slurm 的 sbatch。请在集群的登录节点上运行，或加上 --dry-run 以获取脚本。</translation>
    </message>
    <message>
        <source>--self-paced has thresholds of its own. Leave out --threshold.</source>
        <translation>--self-paced 有自己的阈值。请去掉 --threshold。</translation>
    </message>
    <message>
        <source>Stopped before the end, so no model was written.</source>
        <translation>中途停止，未写入模型。</translation>
    </message>
    <message>
        <source>Adapted to %1 frames in %2 steps.
Use the model with --model %3</source>
        <translation>已用 %2 步适配到 %1 帧。
用 --model %3 即可使用该模型</translation>
    </message>
    <message>
        <source>Adapt a model to a video, without labels.</source>
        <translation>无需标注，将模型适配到视频。</translation>
    </message>
    <message>
        <source>A video, or a folder of images.</source>
        <translation>视频或图像文件夹。</translation>
    </message>
    <message>
        <source>The model folder to write. It then works as --model DIR.</source>
        <translation>要写入的模型文件夹。之后可用作 --model DIR。</translation>
    </message>
    <message>
        <source>Write into DIR although it is not empty.</source>
        <translation>即使 DIR 非空也写入。</translation>
    </message>
    <message>
        <source>The model (default: the best installed for mice).</source>
        <translation>模型（默认：已安装的最佳小鼠模型）。</translation>
    </message>
    <message>
        <source>The detector (default: the model&apos;s own).</source>
        <translation>检测器（默认：模型自带的）。</translation>
    </message>
    <message>
        <source>The most animals in the video (default %1).</source>
        <translation>视频中的最大动物数（默认 %1）。</translation>
    </message>
    <message>
        <source>The most frames to learn from (default %1).</source>
        <translation>用于学习的最大帧数（默认 %1）。</translation>
    </message>
    <message>
        <source>The least confidence to learn from (default %1).</source>
        <translation>用于学习的最低置信度（默认 %1）。</translation>
    </message>
    <message>
        <source>Three rounds, at confidences of 0.9, 0.7 and 0.5.</source>
        <translation>共三轮，置信度依次为 0.9、0.7 和 0.5。</translation>
    </message>
    <message>
        <source>Passes over the frames in a round (default %1).</source>
        <translation>每轮遍历各帧的次数（默认 %1）。</translation>
    </message>
    <message>
        <source>Of every random choice (default 0).</source>
        <translation>所有随机选择的种子（默认 0）。</translation>
    </message>
    <message>
        <source>--frames takes a range such as 0:500, 100: or :500, not &quot;%1&quot;.</source>
        <translation>--frames 需要一个范围，如 0:500、100: 或 :500，而不是“%1”。</translation>
    </message>
    <message>
        <source>--heights takes up to %1 heights from %2 to %3 pixels, such as 240,360,480 or 200:600:50, not &quot;%4&quot;.</source>
        <translation>--heights 最多接受 %1 个介于 %2 到 %3 像素的高度，如 240,360,480 或 200:600:50，而不是“%4”。</translation>
    </message>
    <message>
        <source>%1 goes with --scale-search pyramid.</source>
        <translation>%1 需与 --scale-search pyramid 一起使用。</translation>
    </message>
    <message>
        <source>--crop takes X,Y,WIDTH,HEIGHT in pixels, such as 100,0,440,480, not &quot;%1&quot;.</source>
        <translation>--crop 需要以像素为单位的 X,Y,WIDTH,HEIGHT，如 100,0,440,480，而不是“%1”。</translation>
    </message>
    <message>
        <source>--stem takes the start of a file name, without a folder, not &quot;%1&quot;.</source>
        <translation>--stem 需要文件名的开头部分（不含文件夹），而不是“%1”。</translation>
    </message>
    <message>
        <source>--stem takes one input at a time.</source>
        <translation>--stem 一次只能用于一个输入。</translation>
    </message>
    <message>
        <source>%1: skipped, as it is finished with this model and these settings.</source>
        <translation>%1：已用此模型和这些设置完成，故跳过。</translation>
    </message>
    <message>
        <source>%1: %2 frames at %3 a second with %4; frames with an animal: %5</source>
        <translation>%1：%2 帧，每秒 %3 帧，使用 %4；有动物的帧数：%5</translation>
    </message>
    <message>
        <source>; detector runs: %1</source>
        <translation>；检测器运行次数：%1</translation>
    </message>
    <message>
        <source>; best height: %1 pixels</source>
        <translation>；最佳高度：%1 像素</translation>
    </message>
    <message>
        <source>%1 of %2 inputs have no complete result:</source>
        <translation>%2 个输入中有 %1 个没有完整结果：</translation>
    </message>
    <message>
        <source>Analyzed: %1. Skipped as finished: %2. Without a complete result: %3.</source>
        <translation>已分析：%1。已完成而跳过：%2。没有完整结果：%3。</translation>
    </message>
    <message>
        <source>Give --redo to analyze finished inputs again.</source>
        <translation>加上 --redo 可重新分析已完成的输入。</translation>
    </message>
    <message>
        <source>The model was adapted once, to %1, and used for every input. It is in %2; give that as --model for other videos.</source>
        <translation>模型仅针对 %1 适配了一次，并用于所有输入。它位于 %2；分析其他视频时可将其传给 --model。</translation>
    </message>
    <message>
        <source>The model was adapted to %1. It is in %2; give that as --model for other videos.</source>
        <translation>模型已适配到 %1。它位于 %2；分析其他视频时可将其传给 --model。</translation>
    </message>
    <message>
        <source>stopped before its first frame.</source>
        <translation>在第一帧之前已停止。</translation>
    </message>
    <message>
        <source>stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>stopped. What was done is kept in %1.</source>
        <translation>已停止。已完成的部分保存在 %1。</translation>
    </message>
    <message>
        <source>The same command goes on from there.</source>
        <translation>再次运行同一命令即可从此处继续。</translation>
    </message>
    <message>
        <source>The same command without --redo goes on from there.</source>
        <translation>去掉 --redo 再次运行同一命令即可从此处继续。</translation>
    </message>
    <message>
        <source>Adapting %1 to %2</source>
        <translation>正在将 %1 适配到 %2</translation>
    </message>
    <message>
        <source>Model %1, which needs no detector, on %2</source>
        <translation>模型 %1（无需检测器），运行于 %2</translation>
    </message>
    <message>
        <source>Model %1, detector %2, on %3</source>
        <translation>模型 %1，检测器 %2，运行于 %3</translation>
    </message>
    <message>
        <source>--self-paced is a way to adapt. Give --adapt too.</source>
        <translation>--self-paced 是一种适配方式。请同时给出 --adapt。</translation>
    </message>
    <message>
        <source>--dump-raw takes one input at a time.</source>
        <translation>--dump-raw 一次只能用于一个输入。</translation>
    </message>
    <message>
        <source>Find the animals&apos; poses in videos or images.</source>
        <translation>在视频或图像中估计动物的姿态。</translation>
    </message>
    <message>
        <source>Videos, folders of videos, or folders of images.</source>
        <translation>视频、视频文件夹或图像文件夹。</translation>
    </message>
    <message>
        <source>Where to write &lt;name&gt;_pugmark.csv, .h5 and .json.</source>
        <translation>&lt;name&gt;_pugmark.csv、.h5 和 .json 的写入位置。</translation>
    </message>
    <message>
        <source>The pose model. Default: the best installed top-view mouse model.</source>
        <translation>姿态模型。默认：已安装的最佳俯视小鼠模型。</translation>
    </message>
    <message>
        <source>Default: the model&apos;s own, or the best installed one for it.</source>
        <translation>默认：模型自带的，或已安装的最适合它的。</translation>
    </message>
    <message>
        <source>Follow up to this many animals. Default: 1.</source>
        <translation>最多跟踪这么多只动物。默认：1。</translation>
    </message>
    <message>
        <source>Compute as DeepLabCut does: float32, the detector on every frame. Slow.</source>
        <translation>按 DeepLabCut 的方式计算：float32，每帧都运行检测器。较慢。</translation>
    </message>
    <message>
        <source>Only frames A to B-1, counted from 0. Either end may be left out.</source>
        <translation>仅处理第 A 到 B-1 帧，从 0 起计。两端均可省略。</translation>
    </message>
    <message>
        <source>Look only at this region. Points stay in pixels of the whole frame.</source>
        <translation>只查看此范围。点的坐标仍以整帧的像素计。</translation>
    </message>
    <message>
        <source>For whole-frame models: pyramid merges all heights in every frame; best finds one for the video. Default: off.</source>
        <translation>用于整帧模型：pyramid 在每帧中合并所有高度；best 为整个视频选出一个高度。默认：off。</translation>
    </message>
    <message>
        <source>The heights to search, in pixels; alone, it means pyramid. Default: 200:600:50.</source>
        <translation>要搜索的高度（像素）；单独使用时即表示 pyramid。默认：200:600:50。</translation>
    </message>
    <message>
        <source>A pyramid leaves out less confident points. Default: 0.3.</source>
        <translation>金字塔会舍弃置信度低于此值的点。默认：0.3。</translation>
    </message>
    <message>
        <source>And those that are less like the median. Default: 0.98.</source>
        <translation>也会舍弃与中位数的相似度低于此值的点。默认：0.98。</translation>
    </message>
    <message>
        <source>Start afresh. Default: skip finished inputs and resume unfinished ones.</source>
        <translation>从头开始。默认：跳过已完成的输入，继续未完成的输入。</translation>
    </message>
    <message>
        <source>With one input: write NAME_pugmark.*, in place of any result of that name.</source>
        <translation>仅有一个输入时：写入 NAME_pugmark.*，并替换同名结果。</translation>
    </message>
    <message>
        <source>Also write a video with the poses drawn on it.</source>
        <translation>同时写入绘有姿态的视频。</translation>
    </message>
    <message>
        <source>Leave less confident points out of that video. Default: 0.3.</source>
        <translation>该视频中不绘制置信度低于此值的点。默认：0.3。</translation>
    </message>
    <message>
        <source>Also write each frame&apos;s time in seconds.</source>
        <translation>同时写入每帧的时间（秒）。</translation>
    </message>
    <message>
        <source>Write three header rows, as single-animal projects have.</source>
        <translation>像单动物项目那样写入三行表头。</translation>
    </message>
    <message>
        <source>With --exact: write each frame&apos;s boxes and heatmaps there.</source>
        <translation>配合 --exact：将每帧的边界框和热图写入该处。</translation>
    </message>
    <message>
        <source>First adapt the model to the first input, without labels. It is kept in --out.</source>
        <translation>先在无标注的情况下将模型适配到第一个输入。模型保存在 --out 中。</translation>
    </message>
    <message>
        <source>With --adapt: three rounds, from the surest points to the less sure.</source>
        <translation>配合 --adapt：共三轮，从最有把握的点到把握较小的点。</translation>
    </message>
    <message>
        <source>Describe the board with one of --chessboard, --charuco and --board.</source>
        <translation>请用 --chessboard、--charuco 或 --board 之一描述标定板。</translation>
    </message>
    <message>
        <source>%1 takes columns and rows and needs --square, as in %1 9x6 --square 30.</source>
        <translation>%1 需要列数和行数，并且需要 --square，如 %1 9x6 --square 30。</translation>
    </message>
    <message>
        <source>Give either pictures of a board for each camera, or --lenses and --points.</source>
        <translation>请为每台相机提供标定板图像，或给出 --lenses 和 --points。</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>RMS 误差</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>焦距</translation>
    </message>
    <message>
        <source>Distance from the first</source>
        <translation>与第一台的距离</translation>
    </message>
    <message>
        <source>Wrote %1, with an RMS error of %2.</source>
        <translation>已写入 %1，RMS 误差为 %2。</translation>
    </message>
    <message>
        <source>Find the lenses and places of several cameras, from a board or from points in the scene.</source>
        <translation>根据标定板或场景中的点，求出多台相机的镜头参数和位置。</translation>
    </message>
    <message>
        <source>For each camera a video or pictures of the board, if need be as CAMERA=PATH.</source>
        <translation>每台相机拍摄的标定板视频或图像，必要时写成 CAMERA=PATH。</translation>
    </message>
    <message>
        <source>The calibration, in Anipose&apos;s format.</source>
        <translation>标定文件，采用 Anipose 格式。</translation>
    </message>
    <message>
        <source>A chessboard with so many inner corners across and down.</source>
        <translation>棋盘格，给出横向和纵向的内角点数。</translation>
    </message>
    <message>
        <source>A ChArUco board with so many squares across and down.</source>
        <translation>ChArUco 标定板，给出横向和纵向的方格数。</translation>
    </message>
    <message>
        <source>The side of a square. Its unit becomes that of the 3D points.</source>
        <translation>方格的边长。其单位即为 3D 点的单位。</translation>
    </message>
    <message>
        <source>The side of a ChArUco marker. Default: three quarters of a square.</source>
        <translation>ChArUco 标记的边长。默认：方格的四分之三。</translation>
    </message>
    <message>
        <source>The ChArUco markers, from 4x4_50 (default) to 7x7_1000.</source>
        <translation>ChArUco 标记字典，从 4x4_50（默认）到 7x7_1000。</translation>
    </message>
    <message>
        <source>Take the board from Anipose&apos;s config.toml or sleap-anipose&apos;s board.toml.</source>
        <translation>从 Anipose 的 config.toml 或 sleap-anipose 的 board.toml 读取标定板。</translation>
    </message>
    <message>
        <source>standard (default), simple (one focal length and k1) or full (with k3).</source>
        <translation>standard（默认）、simple（一个焦距和 k1）或 full（含 k3）。</translation>
    </message>
    <message>
        <source>Search so many frames, evenly spread. Default: 200.</source>
        <translation>要搜索的帧数，均匀分布。默认：200。</translation>
    </message>
    <message>
        <source>Place the cameras by scene points: columns camera, x, y, z, u, v.</source>
        <translation>根据场景点确定相机位置：各列为 camera, x, y, z, u, v。</translation>
    </message>
    <message>
        <source>With --points: take the lenses from this calibration, not from a board.</source>
        <translation>配合 --points：从此标定文件而非标定板获取镜头参数。</translation>
    </message>
    <message>
        <source>%1 takes a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 需要 %2 到 %3 之间的整数，而不是“%4”。</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 需要 %2 到 %3 之间的数，而不是“%4”。</translation>
    </message>
    <message>
        <source>%1 takes one of %2, not &quot;%3&quot;.</source>
        <translation>%1 需要 %2 之一，而不是“%3”。</translation>
    </message>
    <message>
        <source>The memory ran out. Close other programs and try again.</source>
        <translation>内存不足。请关闭其他程序后重试。</translation>
    </message>
    <message>
        <source>An internal error occurred; please report it: %1</source>
        <translation>发生内部错误，请向我们报告：%1</translation>
    </message>
    <message>
        <source>auto (default), cpu, cuda or cuda:N.</source>
        <translation>auto（默认）、cpu、cuda 或 cuda:N。</translation>
    </message>
    <message>
        <source>auto (default), float32, bfloat16 or float16; to analyse videos, also int8.</source>
        <translation>auto（默认）、float32、bfloat16 或 float16；分析视频时还可用 int8。</translation>
    </message>
    <message>
        <source>--device takes auto, cpu, cuda or cuda:N, not &quot;%1&quot;.</source>
        <translation>--device 需要 auto、cpu、cuda 或 cuda:N，而不是“%1”。</translation>
    </message>
    <message>
        <source>A command must come first.</source>
        <translation>必须先给出命令。</translation>
    </message>
    <message>
        <source>Pugmark finds the poses of animals in videos. Without a command it opens its window.</source>
        <translation>Pugmark 可估计视频中动物的姿态。不带命令运行时会打开窗口。</translation>
    </message>
    <message>
        <source>Open this video or folder in the window.</source>
        <translation>在窗口中打开此视频或文件夹。</translation>
    </message>
    <message>
        <source>Open it in the window and analyze it at once.</source>
        <translation>在窗口中打开并立即分析。</translation>
    </message>
    <message>
        <source>Open the synthetic sample in the window.</source>
        <translation>在窗口中打开合成示例。</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>输出版本号。</translation>
    </message>
    <message>
        <source>Print the result as one JSON object.</source>
        <translation>将结果输出为一个 JSON 对象。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command. The commands are %2.</source>
        <translation>“%1”不是命令。可用的命令有 %2。</translation>
    </message>
    <message>
        <source>Standard output cannot be written. Check where it is sent.</source>
        <translation>无法写入标准输出。请检查其重定向目标。</translation>
    </message>
    <message>
        <source>%1 See `%2 --help`.</source>
        <translation>%1 请参阅 `%2 --help`。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>%1, %2/s, %3 left</source>
        <translation>%1，%2/秒，剩余 %3</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>%1 [y/N] </source>
        <translation>%1 [y/N] </translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Wrote the labels of %1 frames to %2</source>
        <translation>已将 %1 帧的标注写入 %2</translation>
    </message>
    <message>
        <source>Wrote %1 frames to %2</source>
        <translation>已将 %1 帧写入 %2</translation>
    </message>
    <message>
        <source>Convert poses or labels to another format.</source>
        <translation>将姿态或标注转换为其他格式。</translation>
    </message>
    <message>
        <source>Poses, labels or a Pugmark project. The format is told by the content.</source>
        <translation>姿态、标注或 Pugmark 项目。格式根据内容判断。</translation>
    </message>
    <message>
        <source>What to write: .csv or .h5 (DeepLabCut), .slp (SLEAP) or .json (COCO).</source>
        <translation>要写入的文件：.csv 或 .h5（DeepLabCut）、.slp（SLEAP）或 .json（COCO）。</translation>
    </message>
    <message>
        <source>The format, whatever the ending: %1.</source>
        <translation>指定格式，不论扩展名：%1。</translation>
    </message>
    <message>
        <source>The video of the poses; it also chooses among several in IN.</source>
        <translation>姿态所属的视频；IN 中有多个视频时也用于选择。</translation>
    </message>
    <message>
        <source>Frames a second, for a tidy CSV&apos;s times. Default: the video&apos;s own times.</source>
        <translation>帧率，用于整洁格式 CSV 中的时间。默认：视频自身的时间。</translation>
    </message>
    <message>
        <source>Write the poses, not the labels, when IN has both and OUT is .slp.</source>
        <translation>当 IN 同时含有姿态和标注且 OUT 为 .slp 时，写入姿态而非标注。</translation>
    </message>
    <message>
        <source>Stopped early. Go on with `pugmark train --resume` and the same --out.</source>
        <translation>已提前停止。可用 `pugmark train --resume` 和相同的 --out 继续。</translation>
    </message>
    <message>
        <source>Stopped before the first step, so no model was written.</source>
        <translation>在第一步之前已停止，未写入模型。</translation>
    </message>
    <message>
        <source>Use the model with --model %1</source>
        <translation>用 --model %1 即可使用该模型</translation>
    </message>
    <message>
        <source>Teach a fast, small model from a large model&apos;s predictions on your videos.</source>
        <translation>用大模型对您视频的预测，训练一个快速的小模型。</translation>
    </message>
    <message>
        <source>Videos of the study.</source>
        <translation>研究的视频。</translation>
    </message>
    <message>
        <source>The teacher (default: the best installed for mice).</source>
        <translation>教师模型（默认：已安装的最佳小鼠模型）。</translation>
    </message>
    <message>
        <source>The teacher&apos;s detector (default: the model&apos;s own).</source>
        <translation>教师模型的检测器（默认：模型自带的）。</translation>
    </message>
    <message>
        <source>The most animals in a video (default %1).</source>
        <translation>单个视频中的最大动物数（默认 %1）。</translation>
    </message>
    <message>
        <source>Frames for the teacher to label, in all (default %1).</source>
        <translation>由教师模型标注的总帧数（默认 %1）。</translation>
    </message>
    <message>
        <source>Steps for the pose network (default: by the number of frames).</source>
        <translation>姿态网络的训练步数（默认：取决于帧数）。</translation>
    </message>
    <message>
        <source>Steps for the detector (default: none if it finds the animals).</source>
        <translation>检测器的训练步数（默认：若能找到动物则不训练）。</translation>
    </message>
    <message>
        <source>Scored behaviour, matched to the poses by name or else by order. Default: the project&apos;s.</source>
        <translation>行为评分，按名称与姿态匹配，否则按顺序。默认：项目中的。</translation>
    </message>
    <message>
        <source>Those to learn. Default: all that were scored.</source>
        <translation>要学习的行为。默认：所有已评分的行为。</translation>
    </message>
    <message>
        <source>general (default) suits any skeleton; sturman is the paper&apos;s 22.</source>
        <translation>general（默认）适用于任何骨架；sturman 为论文中的 22 个特征。</translation>
    </message>
    <message>
        <source>Default: 0.95 for Sturman&apos;s own points, else 0.3.</source>
        <translation>默认：Sturman 自己的点为 0.95，其他为 0.3。</translation>
    </message>
    <message>
        <source>Learn a CEBRA embedding of the features first, and classify that.</source>
        <translation>先学习特征的 CEBRA 嵌入，再对其分类。</translation>
    </message>
    <message>
        <source>Default: 500. The paper&apos;s is 5000.</source>
        <translation>默认：500。论文中为 5000。</translation>
    </message>
    <message>
        <source>Default: 256. The paper&apos;s is 4096.</source>
        <translation>默认：256。论文中为 4096。</translation>
    </message>
    <message>
        <source>Its learning rate. Default: 0.003. The paper&apos;s is 0.0001.</source>
        <translation>其学习率。默认：0.003。论文中为 0.0001。</translation>
    </message>
    <message>
        <source>Of the classifier&apos;s training. Default: by the number of frames.</source>
        <translation>用于分类器的训练。默认：取决于帧数。</translation>
    </message>
    <message>
        <source>Default: 1.</source>
        <translation>默认：1。</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录像</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>评分</translation>
    </message>
    <message>
        <source>Rater</source>
        <translation>评分者</translation>
    </message>
    <message>
        <source>Learnt %1 from %2 frames: %3</source>
        <translation>已从 %2 帧中学习 %1：%3</translation>
    </message>
    <message>
        <source>%1 is for training, and cannot go with --model.</source>
        <translation>%1 用于训练，不能与 --model 一起使用。</translation>
    </message>
    <message>
        <source>Train a behaviour classifier on scored recordings.</source>
        <translation>用已评分的录像训练行为分类器。</translation>
    </message>
    <message>
        <source>The classifier to write.</source>
        <translation>要写入的分类器。</translation>
    </message>
    <message>
        <source>Find bouts with a trained classifier.</source>
        <translation>用训练好的分类器查找行为片段。</translation>
    </message>
    <message>
        <source>A classifier made by `pugmark ethogram train`.</source>
        <translation>由 `pugmark ethogram train` 生成的分类器。</translation>
    </message>
    <message>
        <source>Where to write the bouts.</source>
        <translation>行为片段的写入位置。</translation>
    </message>
    <message>
        <source>Also write each frame&apos;s CEBRA embedding, with x and y to plot.</source>
        <translation>同时写入每帧的 CEBRA 嵌入，附带用于绘图的 x 和 y。</translation>
    </message>
    <message>
        <source>Measure a classifier&apos;s F1, leaving out one recording at a time.</source>
        <translation>每次留出一段录像，测量分类器的 F1。</translation>
    </message>
    <message>
        <source>Test this finished classifier, and train none.</source>
        <translation>测试这个已训练好的分类器，不再训练。</translation>
    </message>
    <message>
        <source>Also write the bouts that were found.</source>
        <translation>同时写入找到的行为片段。</translation>
    </message>
    <message>
        <source>Wrote %1 features of %2 frames: %3</source>
        <translation>已写入 %2 帧的 %1 个特征：%3</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 对比 %2</translation>
    </message>
    <message>
        <source>Say what to do, such as rules, train, predict or evaluate.</source>
        <translation>请指明操作，如 rules、train、predict 或 evaluate。</translation>
    </message>
    <message>
        <source>Find moving, freezing, zone visits and social contacts by rules, with no training.</source>
        <translation>按规则查找移动、僵直、区域访问和社交接触，无需训练。</translation>
    </message>
    <message>
        <source>Default: the project&apos;s rules, or one of each kind.</source>
        <translation>默认：项目中的规则，或每类各一条。</translation>
    </message>
    <message>
        <source>Also write the rules that were used, to edit.</source>
        <translation>同时写入所用的规则，以便编辑。</translation>
    </message>
    <message>
        <source>Pixels in one unit of length, for rules in that unit.</source>
        <translation>每单位长度的像素数，用于采用该单位的规则。</translation>
    </message>
    <message>
        <source>Write the features that a classifier or a posture map reads, a row for each frame.</source>
        <translation>写入分类器或姿势图谱所读取的特征，每帧一行。</translation>
    </message>
    <message>
        <source>Where to write them.</source>
        <translation>写入位置。</translation>
    </message>
    <message>
        <source>general (default), sturman or posture.</source>
        <translation>general（默认）、sturman 或 posture。</translation>
    </message>
    <message>
        <source>Which individual. Default: the first.</source>
        <translation>选择哪个个体。默认：第一个。</translation>
    </message>
    <message>
        <source>Frames a second. Default: the video&apos;s, if it is known.</source>
        <translation>帧率。默认：视频的帧率（若已知）。</translation>
    </message>
    <message>
        <source>JSON with body parts and the arena. Default: the project&apos;s.</source>
        <translation>含身体部位和场地的 JSON。默认：项目中的。</translation>
    </message>
    <message>
        <source>Frames a second, for times in seconds. Default: the file&apos;s.</source>
        <translation>帧率，用于以秒计的时间。默认：文件中的。</translation>
    </message>
    <message>
        <source>Only this recording or observation.</source>
        <translation>仅限此录像或观察。</translation>
    </message>
    <message>
        <source>In a table of frames, each column is a rater, not a behaviour.</source>
        <translation>在逐帧表格中，每列代表一位评分者，而非一种行为。</translation>
    </message>
    <message>
        <source>Read scored behaviour, show its time budget, and write it in another format.</source>
        <translation>读取行为评分，显示其时间分配，并写为其他格式。</translation>
    </message>
    <message>
        <source>From BORIS, the Caltech annotator, a table or a project.</source>
        <translation>来自 BORIS、Caltech 标注工具、表格或项目。</translation>
    </message>
    <message>
        <source>The CSV file to write.</source>
        <translation>要写入的 CSV 文件。</translation>
    </message>
    <message>
        <source>Compare raters, or a rater and a model, frame by frame: F1, kappa and confusion.</source>
        <translation>逐帧比较各评分者，或评分者与模型：F1、kappa 和混淆矩阵。</translation>
    </message>
    <message>
        <source>Files or projects with two raters or more among them.</source>
        <translation>合计含两位或更多评分者的文件或项目。</translation>
    </message>
    <message>
        <source>Those to compare. Default: all.</source>
        <translation>要比较的对象。默认：全部。</translation>
    </message>
    <message>
        <source>Find, learn, compare and convert bouts of behaviour.</source>
        <translation>查找、学习、比较和转换行为片段。</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（无）</translation>
    </message>
    <message>
        <source>Frames scored as ↓, found as →</source>
        <translation>帧数：↓ 评分为，→ 识别为</translation>
    </message>
    <message>
        <source>Pose files, folders of results or projects.</source>
        <translation>姿态文件、结果文件夹或项目。</translation>
    </message>
    <message>
        <source>Frames a second: one for all, or one for each. Default: the video&apos;s.</source>
        <translation>帧率：全部共用一个，或各给一个。默认：视频的帧率。</translation>
    </message>
    <message>
        <source>JSON with body parts, zones and the like. Default: the project&apos;s.</source>
        <translation>含身体部位、区域等的 JSON。默认：项目中的。</translation>
    </message>
    <message>
        <source>--fps takes one value, or one for each of the %1 recordings.</source>
        <translation>--fps 需要一个值，或为 %1 段录像各给一个值。</translation>
    </message>
    <message>
        <source>%1: the frame rate is unknown, and is taken for %2. Give --fps.</source>
        <translation>%1：帧率未知，按 %2 处理。请给出 --fps。</translation>
    </message>
    <message>
        <source>Whose scores, or which Caltech stream, such as S1.</source>
        <translation>使用谁的评分，或哪个 Caltech 数据流（如 S1）。</translation>
    </message>
    <message>
        <source>Labels that mean &quot;not scored&quot;: their frames do not count.</source>
        <translation>表示“未评分”的标签：这些帧不计入。</translation>
    </message>
    <message>
        <source>Where these behaviours overlap in a file, the later row holds.</source>
        <translation>这些行为在文件中重叠时，以靠后的一行为准。</translation>
    </message>
    <message>
        <source>intervals (default), frames, boris-tabular or boris-aggregated.</source>
        <translation>intervals（默认）、frames、boris-tabular 或 boris-aggregated。</translation>
    </message>
    <message>
        <source>Also write the time budget and the bout lengths.</source>
        <translation>同时写入时间分配和片段时长。</translation>
    </message>
    <message>
        <source>Also write how often each behaviour follows each other.</source>
        <translation>同时写入各行为之间相继出现的次数。</translation>
    </message>
    <message>
        <source>it may hold a person&apos;s scores, which results never replace. Choose another name, or delete it first.</source>
        <translation>其中可能有人工评分，而结果绝不会替换人工评分。请换一个名称，或先将其删除。</translation>
    </message>
    <message>
        <source>%1 takes a file that ends in .%2, not &quot;%3&quot;.</source>
        <translation>%1 需要以 .%2 结尾的文件，而不是“%3”。</translation>
    </message>
    <message>
        <source>it holds poses, which are never replaced. Choose another name.</source>
        <translation>其中含有姿态，不会被替换。请换一个名称。</translation>
    </message>
    <message>
        <source>%1 is named for two results. Give each its own file.</source>
        <translation>%1 被指定给了两个结果。请为每个结果分别指定文件。</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>行为</translation>
    </message>
    <message>
        <source>Bouts</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间（秒）</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>占比（%）</translation>
    </message>
    <message>
        <source>Mean bout (s)</source>
        <translation>平均片段时长（秒）</translation>
    </message>
    <message>
        <source>Coverage (%)</source>
        <translation>覆盖率（%）</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>已写入 %1</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>All frames together</source>
        <translation>所有帧合计</translation>
    </message>
    <message>
        <source>Mean of the recordings</source>
        <translation>各录像的平均值</translation>
    </message>
    <message>
        <source>Mean F1: %1</source>
        <translation>平均 F1：%1</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>已停止。未写入任何内容。</translation>
    </message>
    <message>
        <source>--name takes a region&apos;s number and a name, as in 3=rearing, not &quot;%1&quot;.</source>
        <translation>--name 需要分区编号和名称，如 3=rearing，而不是“%1”。</translation>
    </message>
    <message>
        <source>There is no region %1: the map has %2.</source>
        <translation>没有分区 %1：图谱共有 %2 个分区。</translation>
    </message>
    <message>
        <source>posture %1</source>
        <translation>姿势 %1</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Example frames</source>
        <translation>示例帧</translation>
    </message>
    <message>
        <source>Discover recurring postures, and turn those that you name into behaviours.</source>
        <translation>发现反复出现的姿势，并将您命名的姿势转为行为。</translation>
    </message>
    <message>
        <source>Write each frame&apos;s place on the map, and its region.</source>
        <translation>写入每帧在图谱上的位置及所属分区。</translation>
    </message>
    <message>
        <source>Name region N. Default: each is a behaviour of its own.</source>
        <translation>为分区 N 命名。默认：每个分区各为一种行为。</translation>
    </message>
    <message>
        <source>The shortest bout, and the shortest break. Default: 0.2.</source>
        <translation>最短片段和最短间断。默认：0.2。</translation>
    </message>
    <message>
        <source>Wider gives fewer regions. Default: 0.03.</source>
        <translation>越宽则分区越少。默认：0.03。</translation>
    </message>
    <message>
        <source>Of t-SNE. Default: 80.</source>
        <translation>t-SNE 的困惑度。默认：80。</translation>
    </message>
    <message>
        <source>How many frames lay out the map. Default: 3000.</source>
        <translation>用于构建图谱的帧数。默认：3000。</translation>
    </message>
    <message>
        <source>--zone takes NAME=X,Y,Z, then a radius or a box&apos;s three sides if wanted, as in drinking=120,40,15,20, not &quot;%1&quot;.</source>
        <translation>--zone 需要 NAME=X,Y,Z，其后可加半径或长方体的三条边长，如 drinking=120,40,15,20，而不是“%1”。</translation>
    </message>
    <message>
        <source>%1: body length %2, up (%3, %4, %5)</source>
        <translation>%1：体长 %2，向上方向 (%3, %4, %5)</translation>
    </message>
    <message>
        <source>%1: the spectrum peaks at %2 Hz, with %3 rad²/Hz</source>
        <translation>%1：频谱峰值位于 %2 Hz，为 %3 rad²/Hz</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>尾巴</translation>
    </message>
    <message>
        <source>its tail cannot be measured, which takes a point at the tail&apos;s base and another with &quot;tail&quot; in its name.</source>
        <translation>无法测量其尾巴：需要一个位于尾根的点，以及另一个名称含“tail”的点。</translation>
    </message>
    <message>
        <source>No rule applies to one animal without a tracked tail. Give --zone or --postures.</source>
        <translation>没有适用于未跟踪尾巴的单只动物的规则。请给出 --zone 或 --postures。</translation>
    </message>
    <message>
        <source>Find behaviour in 3D: zones, social contacts, tail wagging and postures.</source>
        <translation>在 3D 中查找行为：区域、社交接触、摆尾和姿势。</translation>
    </message>
    <message>
        <source>Tables of 3D points, as triangulate and fit-mesh write them.</source>
        <translation>3D 点表格，即 triangulate 和 fit-mesh 写出的表格。</translation>
    </message>
    <message>
        <source>Frames a second.</source>
        <translation>帧率。</translation>
    </message>
    <message>
        <source>Zones and thresholds. Default: MAMMAL&apos;s, in body lengths.</source>
        <translation>区域和阈值。默认：MAMMAL 的设置，以体长计。</translation>
    </message>
    <message>
        <source>Write the settings that were used, to edit them.</source>
        <translation>写入所用的设置，以便编辑。</translation>
    </message>
    <message>
        <source>A place for the nose. Add a radius, or a box&apos;s sides.</source>
        <translation>鼻子要到达的位置。可附加半径或长方体的边长。</translation>
    </message>
    <message>
        <source>In the calibration&apos;s unit. Default: from nose to tail base.</source>
        <translation>采用标定的单位。默认：从鼻子到尾根。</translation>
    </message>
    <message>
        <source>Write the tail angle of each frame.</source>
        <translation>写入每帧的尾巴角度。</translation>
    </message>
    <message>
        <source>Write the tail angle&apos;s power spectral density.</source>
        <translation>写入尾巴角度的功率谱密度。</translation>
    </message>
    <message>
        <source>Also discover recurring postures, on one map for all the tables.</source>
        <translation>同时发现反复出现的姿势，所有表格共用一张图谱。</translation>
    </message>
    <message>
        <source>Name region N of that map.</source>
        <translation>为该图谱的分区 N 命名。</translation>
    </message>
    <message>
        <source>it holds no predictions. Give a file that an analysis wrote.</source>
        <translation>其中没有预测。请给出由分析写出的文件。</translation>
    </message>
    <message>
        <source>Stopped before the last picture.</source>
        <translation>在最后一张图像之前已停止。</translation>
    </message>
    <message>
        <source>none of its frames is labelled in %1. Check that both are of the same video.</source>
        <translation>它的帧在 %1 中均未标注。请确认两者属于同一视频。</translation>
    </message>
    <message>
        <source>%1 is measured against the labels on %2.</source>
        <translation>%1 以 %2 上的标注为准进行评估。</translation>
    </message>
    <message>
        <source>it has poses for several videos. Choose one with --video: %1</source>
        <translation>其中含有多个视频的姿态。请用 --video 选择一个：%1</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>请给出 %1 或 %2，不要同时给出。</translation>
    </message>
    <message>
        <source>--baseline-detector goes with --baseline.</source>
        <translation>--baseline-detector 需与 --baseline 一起使用。</translation>
    </message>
    <message>
        <source>--video goes with --poses or --baseline-poses.</source>
        <translation>--video 需与 --poses 或 --baseline-poses 一起使用。</translation>
    </message>
    <message>
        <source>--per-frame and --per-point need a file each.</source>
        <translation>--per-frame 和 --per-point 需要各用一个文件。</translation>
    </message>
    <message>
        <source>%1 on %2 pictures: it missed %3 of %4 animals. Errors on the others:
</source>
        <translation>%1 在 %2 张图像上：%4 只动物中漏检 %3 只。其余动物的误差：
</translation>
    </message>
    <message>
        <source>Worst pictures:</source>
        <translation>最差的图像：</translation>
    </message>
    <message>
        <source>Furthest from %1:</source>
        <translation>与 %1 相差最大的：</translation>
    </message>
    <message>
        <source>Labels that look wrong (%1 in all):
</source>
        <translation>疑似有误的标注（共 %1 个）：
</translation>
    </message>
    <message>
        <source>nothing in it is labelled, so nothing can be measured. Label a few frames.</source>
        <translation>其中没有任何标注，因此无法评估。请先标注几帧。</translation>
    </message>
    <message>
        <source>Measure a model or a pose file against labels, and compare it with another.</source>
        <translation>以标注为准评估模型或姿态文件，并与另一个比较。</translation>
    </message>
    <message>
        <source>A Pugmark project, or a label set: DeepLabCut, SLEAP, YOLO-pose or COCO.</source>
        <translation>Pugmark 项目，或标注集：DeepLabCut、SLEAP、YOLO-pose 或 COCO。</translation>
    </message>
    <message>
        <source>Measure this pose file instead of a model.</source>
        <translation>评估此姿态文件，而非模型。</translation>
    </message>
    <message>
        <source>Pair a label with a keypoint of the model; LABEL= leaves it out.</source>
        <translation>将标注点与模型的关键点配对；LABEL= 表示不使用该点。</translation>
    </message>
    <message>
        <source>A conversion table (default: the one the model was trained with).</source>
        <translation>转换表（默认：训练该模型时所用的）。</translation>
    </message>
    <message>
        <source>A model to compare with, and to check for forgetting against.</source>
        <translation>用于比较并检查遗忘的模型。</translation>
    </message>
    <message>
        <source>The baseline&apos;s detector (default: its own).</source>
        <translation>基线的检测器（默认：其自带的）。</translation>
    </message>
    <message>
        <source>A pose file to compare with.</source>
        <translation>用于比较的姿态文件。</translation>
    </message>
    <message>
        <source>As --map, for the baseline (default: as for the model).</source>
        <translation>同 --map，用于基线（默认：与模型相同）。</translation>
    </message>
    <message>
        <source>The video or folder that a pose file is of (default: by its name).</source>
        <translation>姿态文件所属的视频或文件夹（默认：按其名称判断）。</translation>
    </message>
    <message>
        <source>Look for this many in each picture (default: as many as are labelled).</source>
        <translation>在每张图像中查找的数量（默认：与已标注的数量相同）。</translation>
    </message>
    <message>
        <source>Pictures in each list (default: 5).</source>
        <translation>每个列表中的图像数（默认：5）。</translation>
    </message>
    <message>
        <source>Write each picture&apos;s error to a CSV file.</source>
        <translation>将每张图像的误差写入 CSV 文件。</translation>
    </message>
    <message>
        <source>Write each label&apos;s error to a CSV file.</source>
        <translation>将每个标注点的误差写入 CSV 文件。</translation>
    </message>
    <message>
        <source>Of OKS (default: 0.1; AP-10K&apos;s for SuperAnimal-Quadruped).</source>
        <translation>用于 OKS（默认：0.1；SuperAnimal-Quadruped 使用 AP-10K 的值）。</translation>
    </message>
    <message>
        <source>PCK&apos;s limit, as a share of the animal&apos;s diagonal (default: 0.1).</source>
        <translation>PCK 的阈值，以占动物对角线的比例计（默认：0.1）。</translation>
    </message>
    <message>
        <source>Two labels whose distance is the unit (default: nose, and eye or tail base).</source>
        <translation>以其间距为单位的两个标注点（默认：鼻子，以及眼睛或尾根）。</translation>
    </message>
    <message>
        <source>The labels of nose, neck and tail base (default: by their names).</source>
        <translation>鼻子、颈部和尾根的标注点（默认：按名称判断）。</translation>
    </message>
    <message>
        <source>For the share within 8% (default: the longest in each video).</source>
        <translation>用于计算误差在 8% 以内的占比（默认：各视频中最长的）。</translation>
    </message>
    <message>
        <source>A less confident point counts as dropped (default: 0.05).</source>
        <translation>置信度低于此值的点计为丢失（默认：0.05）。</translation>
    </message>
    <message>
        <source>--out takes a file that ends in .csv or .h5, not &quot;%1&quot;.</source>
        <translation>--out 需要以 .csv 或 .h5 结尾的文件，而不是“%1”。</translation>
    </message>
    <message>
        <source>Wrote %1 frames to %2
Filters: %3</source>
        <translation>已将 %1 帧写入 %2
滤波器：%3</translation>
    </message>
    <message>
        <source>Write a filtered copy of poses.</source>
        <translation>写入滤波后的姿态副本。</translation>
    </message>
    <message>
        <source>The .csv or .h5 file to write, in DeepLabCut&apos;s layout.</source>
        <translation>要写入的 .csv 或 .h5 文件，采用 DeepLabCut 的布局。</translation>
    </message>
    <message>
        <source>--floor takes z, or A,B,C,D such that Ax + By + Cz + D grows with the height and is 0 on the floor, not &quot;%1&quot;.</source>
        <translation>--floor 需要 z，或 A,B,C,D（使 Ax + By + Cz + D 随高度增大且在地面上为 0），而不是“%1”。</translation>
    </message>
    <message>
        <source>Median error</source>
        <translation>误差中位数</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>重叠度</translation>
    </message>
    <message>
        <source>%1 (left out)</source>
        <translation>%1（未使用）</translation>
    </message>
    <message>
        <source>Body: %1. Animals: %2. Frames: %3. Lost and found again: %4.
Wrote %5 and %6.</source>
        <translation>身体模型：%1。动物数：%2。帧数：%3。丢失后找回：%4。
已写入 %5 和 %6。</translation>
    </message>
    <message>
        <source>The meshes are in %1.</source>
        <translation>网格位于 %1。</translation>
    </message>
    <message>
        <source>Fit an articulated body to each animal that several calibrated cameras see.</source>
        <translation>为多台已标定相机拍到的每只动物拟合带关节的身体模型。</translation>
    </message>
    <message>
        <source>A body model&apos;s folder. Default: a simple body made from the skeleton.</source>
        <translation>身体模型的文件夹。默认：根据骨架生成的简单身体。</translation>
    </message>
    <message>
        <source>Silhouettes: for a camera, a folder of mask images or a COCO file.</source>
        <translation>轮廓：某台相机的掩膜图像文件夹或 COCO 文件。</translation>
    </message>
    <message>
        <source>Silhouettes from what moves in the --videos.</source>
        <translation>根据 --videos 中的运动部分生成轮廓。</translation>
    </message>
    <message>
        <source>Pictures of the empty scene, to subtract from the --videos.</source>
        <translation>空场景的图像，用于从 --videos 中减去。</translation>
    </message>
    <message>
        <source>The floor is Ax + By + Cz + D = 0, positive above; z stands for 0,0,1,0. Default: none.</source>
        <translation>地面为 Ax + By + Cz + D = 0，上方为正；z 代表 0,0,1,0。默认：无。</translation>
    </message>
    <message>
        <source>Let the bones of --body stretch, as a mouse&apos;s body does.</source>
        <translation>允许 --body 的骨骼像小鼠的身体那样伸缩。</translation>
    </message>
    <message>
        <source>Also write each frame&apos;s meshes as an OBJ file, into a new folder.</source>
        <translation>同时将每帧的网格以 OBJ 文件写入一个新文件夹。</translation>
    </message>
    <message>
        <source>contacts</source>
        <translation>着地</translation>
    </message>
    <message>
        <source>lifts</source>
        <translation>离地</translation>
    </message>
    <message>
        <source>No strides.</source>
        <translation>没有步态周期。</translation>
    </message>
    <message>
        <source>%1, %2. A stride takes about %3 frames.</source>
        <translation>%1，%2。一个步态周期约 %3 帧。</translation>
    </message>
    <message>
        <source>On a treadmill</source>
        <translation>在跑步机上</translation>
    </message>
    <message>
        <source>Over the ground</source>
        <translation>在地面上</translation>
    </message>
    <message>
        <source>facing right</source>
        <translation>朝右</translation>
    </message>
    <message>
        <source>facing left</source>
        <translation>朝左</translation>
    </message>
    <message>
        <source>Name the paws or hooves with --limb and a point on the trunk with --reference. Choose among: %1.</source>
        <translation>请用 --limb 指定爪或蹄，用 --reference 指定躯干上的一个点。可选：%1。</translation>
    </message>
    <message>
        <source>The frame rate is unknown, so times are in frames. Give --fps for seconds.</source>
        <translation>帧率未知，因此时间以帧计。给出 --fps 可改为以秒计。</translation>
    </message>
    <message>
        <source>%1 makes no whole stride; it is seen with %2 in %3% of the frames. Gait needs an animal that walks across the picture, seen from the side or from below.</source>
        <translation>%1 没有完整的步态周期；它与 %2 同时可见的帧占 %3%。步态分析需要动物横穿画面行走，并从侧面或下方拍摄。</translation>
    </message>
    <message>
        <source>Find contacts, lifts and strides, over the ground or on a treadmill.</source>
        <translation>查找地面或跑步机上的着地、离地和步态周期。</translation>
    </message>
    <message>
        <source>Less confident points are missing. Default: chosen for each.</source>
        <translation>置信度低于此值的点视为缺失。默认：为每个点分别选择。</translation>
    </message>
    <message>
        <source>Also write a row for each stride.</source>
        <translation>同时为每个步态周期写入一行。</translation>
    </message>
    <message>
        <source>Also write each limb&apos;s mean reach and height over the stride.</source>
        <translation>同时写入各肢体在步态周期内的平均前伸量和高度。</translation>
    </message>
    <message>
        <source>[COMMAND]</source>
        <translation>[命令]</translation>
    </message>
    <message>
        <source>Usage: %1 [OPTIONS]</source>
        <translation>用法：%1 [选项]</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>命令（各有自己的 --help）：</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>示例：</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Scorer</source>
        <translation>标注者</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>个体</translation>
    </message>
    <message>
        <source>Keypoints</source>
        <translation>关键点</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>视频</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>帧率</translation>
    </message>
    <message>
        <source>Labelled animals</source>
        <translation>已标注的动物</translation>
    </message>
    <message>
        <source>Placed points</source>
        <translation>已放置的点</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>视频</translation>
    </message>
    <message>
        <source>Pugmark project</source>
        <translation>Pugmark 项目</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>3D poses</source>
        <translation>3D 姿态</translation>
    </message>
    <message>
        <source>First frame</source>
        <translation>第一帧</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>姿态</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>Say what a video, pose file, label file or project holds.</source>
        <translation>显示视频、姿态文件、标注文件或项目的内容。</translation>
    </message>
    <message>
        <source>A video, a folder of images, 2D or 3D poses, labels, a calibration or a project.</source>
        <translation>视频、图像文件夹、2D 或 3D 姿态、标注、标定文件或项目。</translation>
    </message>
    <message>
        <source>%1: no point is seen in two frames running, so there is no jitter to measure.</source>
        <translation>%1：没有任何点在连续两帧中可见，因此无法测量抖动。</translation>
    </message>
    <message>
        <source>Mean jitter</source>
        <translation>平均抖动</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>Mean hull area</source>
        <translation>平均凸包面积</translation>
    </message>
    <message>
        <source>Dropped keypoints</source>
        <translation>丢失的关键点</translation>
    </message>
    <message>
        <source>Jitter of %1</source>
        <translation>%1 的抖动</translation>
    </message>
    <message>
        <source>Measure jitter, hull area and dropped keypoints, of raw poses unless filters are named.</source>
        <translation>测量抖动、凸包面积和丢失的关键点；未指定滤波器时使用原始姿态。</translation>
    </message>
    <message>
        <source>Another run to compare with. The filters apply to both.</source>
        <translation>用于比较的另一次分析。滤波器对两者都生效。</translation>
    </message>
    <message>
        <source>A less confident keypoint counts as dropped. Default: 0.1.</source>
        <translation>置信度低于此值的关键点计为丢失。默认：0.1。</translation>
    </message>
    <message>
        <source>Also write the three measures for each frame.</source>
        <translation>同时写入每帧的这三项指标。</translation>
    </message>
    <message>
        <source>Frames a second, for --butterworth. Default: the video&apos;s, if it is known.</source>
        <translation>帧率，用于 --butterworth。默认：视频的帧率（若已知）。</translation>
    </message>
    <message>
        <source>No camera was found.</source>
        <translation>未找到相机。</translation>
    </message>
    <message>
        <source>--size takes a width and a height of at least 16, such as 640x480, not &quot;%1&quot;.</source>
        <translation>--size 需要不小于 16 的宽度和高度，如 640x480，而不是“%1”。</translation>
    </message>
    <message>
        <source>%1 frames in %2 s with %3 (%4); %5 dropped, %6 with an animal.</source>
        <translation>%2 秒内处理 %1 帧，使用 %3（%4）；丢弃 %5 帧，%6 帧有动物。</translation>
    </message>
    <message>
        <source>Latency: median %1 ms, 99th percentile %2 ms, worst %3 ms.</source>
        <translation>延迟：中位数 %1 ms，第 99 百分位 %2 ms，最大 %3 ms。</translation>
    </message>
    <message>
        <source>%1 frames are recorded in %2</source>
        <translation>已将 %1 帧录制到 %2</translation>
    </message>
    <message>
        <source>--list takes no SOURCE.</source>
        <translation>--list 不接受 SOURCE。</translation>
    </message>
    <message>
        <source>SOURCE is missing.</source>
        <translation>缺少 SOURCE。</translation>
    </message>
    <message>
        <source>With --json, standard output holds one object. Send the lines to a file.</source>
        <translation>使用 --json 时，标准输出只含一个对象。请将各行输出到文件。</translation>
    </message>
    <message>
        <source>Find poses as they happen, and print a JSON line for each frame.</source>
        <translation>实时估计姿态，并为每帧输出一行 JSON。</translation>
    </message>
    <message>
        <source>camera (the first), a device such as /dev/video2, test-pattern, or a video to play at its own rate.</source>
        <translation>camera（第一台相机）、/dev/video2 之类的设备、test-pattern，或按原速播放的视频。</translation>
    </message>
    <message>
        <source>List the cameras instead.</source>
        <translation>改为列出相机。</translation>
    </message>
    <message>
        <source>A new file or a named pipe for the lines (default: standard output; with --json, nowhere).</source>
        <translation>接收各行输出的新文件或命名管道（默认：标准输出；使用 --json 时不输出）。</translation>
    </message>
    <message>
        <source>Also record the pictures in a new .mp4 or .mkv file.</source>
        <translation>同时将画面录制到新的 .mp4 或 .mkv 文件。</translation>
    </message>
    <message>
        <source>End after this long (default: at Ctrl+C, or the video&apos;s end).</source>
        <translation>经过这么长时间后结束（默认：按 Ctrl+C 或视频结束时）。</translation>
    </message>
    <message>
        <source>Follow up to N animals (default 1).</source>
        <translation>最多跟踪 N 只动物（默认 1）。</translation>
    </message>
    <message>
        <source>Ask the camera for this size (default: as it is set).</source>
        <translation>向相机请求此尺寸（默认：沿用当前设置）。</translation>
    </message>
    <message>
        <source>Ask the camera for this rate (default: as it is set).</source>
        <translation>向相机请求此帧率（默认：沿用当前设置）。</translation>
    </message>
    <message>
        <source>Ask the camera for compressed frames, which often allows a higher rate.</source>
        <translation>向相机请求压缩帧，这通常能获得更高的帧率。</translation>
    </message>
    <message>
        <source>this table names none of the labels (%1). Choose another one.</source>
        <translation>此表未包含任何标注点（%1）。请另选一个。</translation>
    </message>
    <message>
        <source>your table</source>
        <translation>您的转换表</translation>
    </message>
    <message>
        <source>its name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>its position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>no match</source>
        <translation>无匹配</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>Keypoint</source>
        <translation>关键点</translation>
    </message>
    <message>
        <source>By</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>Affinity</source>
        <translation>匹配度</translation>
    </message>
    <message>
        <source>Distance, % of size</source>
        <translation>距离（占体型的 %）</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>this file exists. Choose a new name for the table.</source>
        <translation>此文件已存在。请为表格另取一个名称。</translation>
    </message>
    <message>
        <source>Find which of a model&apos;s keypoints your labels stand for.</source>
        <translation>找出您的标注点对应模型的哪些关键点。</translation>
    </message>
    <message>
        <source>A label set: Pugmark, DeepLabCut, SLEAP, YOLO-pose or COCO.</source>
        <translation>标注集：Pugmark、DeepLabCut、SLEAP、YOLO-pose 或 COCO。</translation>
    </message>
    <message>
        <source>Save the table, to edit and to give to `train --table`.</source>
        <translation>保存转换表，以便编辑并传给 `train --table`。</translation>
    </message>
    <message>
        <source>Match by position even where a name is the model&apos;s.</source>
        <translation>即使名称与模型的相同，也按位置匹配。</translation>
    </message>
    <message>
        <source>A conversion table whose pairs are settled.</source>
        <translation>配对已确定的转换表。</translation>
    </message>
    <message>
        <source>Settle one pair; LABEL= leaves it out.</source>
        <translation>指定一个配对；LABEL= 表示不使用该点。</translation>
    </message>
    <message>
        <source>The most pictures to look at (default %1).</source>
        <translation>最多查看的图像数（默认 %1）。</translation>
    </message>
    <message>
        <source>--angle takes three keypoints, with the joint in the middle.</source>
        <translation>--angle 需要三个关键点，关节位于中间。</translation>
    </message>
    <message>
        <source>Filters: %1</source>
        <translation>滤波器：%1</translation>
    </message>
    <message>
        <source>Measure distance, speed, heading, joint angles and time in zones.</source>
        <translation>测量距离、速度、朝向、关节角度和区域内时间。</translation>
    </message>
    <message>
        <source>Which individual. Default: all.</source>
        <translation>选择哪个个体。默认：全部。</translation>
    </message>
    <message>
        <source>Three keypoints for each angle, the joint second.</source>
        <translation>每个角度三个关键点，第二个为关节。</translation>
    </message>
    <message>
        <source>Also write the measures for each frame.</source>
        <translation>同时写入每帧的指标。</translation>
    </message>
    <message>
        <source>A pose file, a folder of results or a project.</source>
        <translation>姿态文件、结果文件夹或项目。</translation>
    </message>
    <message>
        <source>Which video, if a folder or a project has several.</source>
        <translation>文件夹或项目含多个视频时，选择哪一个。</translation>
    </message>
    <message>
        <source>JSON with the scale, filters, zones and the like. Default: the project&apos;s.</source>
        <translation>含比例尺、滤波器、区域等的 JSON。默认：项目中的。</translation>
    </message>
    <message>
        <source>Pixels in one unit of length. Default: lengths stay in pixels.</source>
        <translation>每单位长度的像素数。默认：长度仍以像素计。</translation>
    </message>
    <message>
        <source>The unit of --scale. Default: cm.</source>
        <translation>--scale 的单位。默认：cm。</translation>
    </message>
    <message>
        <source>No filters. Naming any filter below turns the others off too.</source>
        <translation>不使用滤波器。指定下列任一滤波器也会关闭其余滤波器。</translation>
    </message>
    <message>
        <source>Treat less confident points as missing.</source>
        <translation>将置信度低于此值的点视为缺失。</translation>
    </message>
    <message>
        <source>Fill gaps of at most N frames along a straight line.</source>
        <translation>用直线填补不超过 N 帧的空缺。</translation>
    </message>
    <message>
        <source>A running median of N frames, an odd number.</source>
        <translation>N 帧滑动中位数，N 为奇数。</translation>
    </message>
    <message>
        <source>Savitzky-Golay smoothing over N frames, an odd number.</source>
        <translation>N 帧 Savitzky-Golay 平滑，N 为奇数。</translation>
    </message>
    <message>
        <source>A zero-lag Butterworth low-pass filter with this cut-off.</source>
        <translation>采用此截止频率的零相位 Butterworth 低通滤波器。</translation>
    </message>
    <message>
        <source>The order of --savgol or --butterworth. Default: 2.</source>
        <translation>--savgol 或 --butterworth 的阶数。默认：2。</translation>
    </message>
    <message>
        <source>Kalman smoothing.</source>
        <translation>卡尔曼平滑。</translation>
    </message>
    <message>
        <source>Of --kalman: smaller is smoother. Default: 0.3.</source>
        <translation>用于 --kalman：越小越平滑。默认：0.3。</translation>
    </message>
    <message>
        <source>The paws or hooves whose gait is measured.</source>
        <translation>要测量步态的爪或蹄。</translation>
    </message>
    <message>
        <source>A point on the trunk, such as the withers or the hip.</source>
        <translation>躯干上的一个点，如鬐甲或髋部。</translation>
    </message>
    <message>
        <source>automatic (default), or paper for the SuperAnimal paper&apos;s horse settings.</source>
        <translation>automatic（默认），或 paper（SuperAnimal 论文中用于马的设置）。</translation>
    </message>
    <message>
        <source>The way that the animal walks: automatic (default), right or left.</source>
        <translation>动物的行走方向：automatic（默认）、right 或 left。</translation>
    </message>
    <message>
        <source>--raw cannot go with a filter.</source>
        <translation>--raw 不能与滤波器一起使用。</translation>
    </message>
    <message>
        <source>Choose one of --savgol, --butterworth and --kalman.</source>
        <translation>请从 --savgol、--butterworth 和 --kalman 中选择一个。</translation>
    </message>
    <message>
        <source>--order needs --savgol or --butterworth.</source>
        <translation>--order 需要 --savgol 或 --butterworth。</translation>
    </message>
    <message>
        <source>--agility needs --kalman.</source>
        <translation>--agility 需要 --kalman。</translation>
    </message>
    <message>
        <source>--unit needs --scale.</source>
        <translation>--unit 需要 --scale。</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>%1: %2 is measured. --animal chooses among: %3.</source>
        <translation>%1：测量的是 %2。可用 --animal 从以下选择：%3。</translation>
    </message>
    <message>
        <source>%1 takes a file that ends in .csv, not &quot;%2&quot;.</source>
        <translation>%1 需要以 .csv 结尾的文件，而不是“%2”。</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Your own: %1, %2 points, training unfinished</source>
        <translation>自有模型：%1，%2 个点，训练未完成</translation>
    </message>
    <message>
        <source>Your own: %1, %2 points</source>
        <translation>自有模型：%1，%2 个点</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>可训练</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>installed</source>
        <translation>已安装</translation>
    </message>
    <message>
        <source>not installed</source>
        <translation>未安装</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Models are kept in %1</source>
        <translation>模型保存在 %1</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>When to pick it</source>
        <translation>适用场合</translation>
    </message>
    <message>
        <source>Each network alone, on %1. Frames have 640 x 480 pixels.</source>
        <translation>各网络单独运行于 %1。帧的大小为 640 x 480 像素。</translation>
    </message>
    <message>
        <source>To download: %1, about %2</source>
        <translation>待下载：%1，约 %2</translation>
    </message>
    <message>
        <source>Do you accept these terms?</source>
        <translation>您是否接受这些条款？</translation>
    </message>
    <message>
        <source>Nothing was downloaded, as the terms were not accepted. If you accept them, add --accept-terms.</source>
        <translation>未接受条款，因此未下载任何内容。如果接受，请加上 --accept-terms。</translation>
    </message>
    <message>
        <source>Megabytes of %1</source>
        <translation>%1 的下载量（MB）</translation>
    </message>
    <message>
        <source>The download of %1 was stopped. The same command goes on from there.</source>
        <translation>%1 的下载已停止。再次运行同一命令即可继续。</translation>
    </message>
    <message>
        <source>There is no model named &quot;%1&quot; to download. `pugmark models list` shows the names.</source>
        <translation>没有名为“%1”的模型可供下载。`pugmark models list` 可显示名称。</translation>
    </message>
    <message>
        <source>%1 is installed: %2</source>
        <translation>%1 已安装：%2</translation>
    </message>
    <message>
        <source>Added %1 (%2): %3</source>
        <translation>已添加 %1（%2）：%3</translation>
    </message>
    <message>
        <source>there is no such folder. Check its name.</source>
        <translation>没有此文件夹。请检查名称。</translation>
    </message>
    <message>
        <source>No SuperAnimal checkpoint was found. Name DeepLabCut&apos;s environment or folder to look there.</source>
        <translation>未找到 SuperAnimal 检查点。请指定 DeepLabCut 的环境或文件夹，以便在其中查找。</translation>
    </message>
    <message>
        <source>Run this again with --add to copy them into Pugmark.</source>
        <translation>加上 --add 再次运行，即可将它们复制到 Pugmark。</translation>
    </message>
    <message>
        <source>Removed %1</source>
        <translation>已移除 %1</translation>
    </message>
    <message>
        <source>Copied to %1</source>
        <translation>已复制到 %1</translation>
    </message>
    <message>
        <source>As `pugmark models list` shows it.</source>
        <translation>与 `pugmark models list` 显示的一致。</translation>
    </message>
    <message>
        <source>List the installed models and those that can be downloaded.</source>
        <translation>列出已安装和可下载的模型。</translation>
    </message>
    <message>
        <source>Time models on this computer, and say which to pick.</source>
        <translation>在本机上测试模型速度，并给出选择建议。</translation>
    </message>
    <message>
        <source>A name or a path. Default: all that are installed, and the published pose models.</source>
        <translation>名称或路径。默认：所有已安装的模型，以及已发布的姿态模型。</translation>
    </message>
    <message>
        <source>Download a published model, and a detector if it has none yet.</source>
        <translation>下载已发布的模型；若它还没有检测器，则一并下载。</translation>
    </message>
    <message>
        <source>Accept the model&apos;s terms without being asked.</source>
        <translation>不经询问直接接受模型的条款。</translation>
    </message>
    <message>
        <source>Check a checkpoint or a trained model, and install a copy.</source>
        <translation>检查一个检查点或训练好的模型，并安装其副本。</translation>
    </message>
    <message>
        <source>A project, train folder or .pt file of DeepLabCut 3, a YOLOv8-pose file, or a folder made by `pugmark train`.</source>
        <translation>DeepLabCut 3 的项目、train 文件夹或 .pt 文件，YOLOv8-pose 文件，或由 `pugmark train` 生成的文件夹。</translation>
    </message>
    <message>
        <source>Default: its published name, or else that of the file.</source>
        <translation>默认：其发布名称，否则为文件名。</translation>
    </message>
    <message>
        <source>Replace an installed model of that name.</source>
        <translation>替换已安装的同名模型。</translation>
    </message>
    <message>
        <source>Look for SuperAnimal checkpoints that DeepLabCut has downloaded.</source>
        <translation>查找 DeepLabCut 已下载的 SuperAnimal 检查点。</translation>
    </message>
    <message>
        <source>Look here too: a Python environment, a cache or a plain folder.</source>
        <translation>也在此处查找：Python 环境、缓存或普通文件夹。</translation>
    </message>
    <message>
        <source>Install a copy of each that is not installed yet.</source>
        <translation>为尚未安装的每个模型安装副本。</translation>
    </message>
    <message>
        <source>Delete an installed model.</source>
        <translation>删除已安装的模型。</translation>
    </message>
    <message>
        <source>Copy an installed model out, for another computer.</source>
        <translation>导出已安装模型的副本，供其他计算机使用。</translation>
    </message>
    <message>
        <source>The name of the copy, or a folder to put it in.</source>
        <translation>副本的名称，或存放副本的文件夹。</translation>
    </message>
    <message>
        <source>Always make a folder with the model&apos;s card, to share. NAME may then be a path too.</source>
        <translation>始终生成含模型卡片的文件夹，以便分享。此时 NAME 也可以是路径。</translation>
    </message>
    <message>
        <source>List, download, add and remove models.</source>
        <translation>列出、下载、添加和移除模型。</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>缺少 %1。</translation>
    </message>
    <message>
        <source>%1 is given more than once.</source>
        <translation>%1 给出了不止一次。</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 需要一个值。</translation>
    </message>
    <message>
        <source>An option has too few or too many values (%1).</source>
        <translation>某个选项的值过少或过多（%1）。</translation>
    </message>
    <message>
        <source>There is no option %1.</source>
        <translation>没有 %1 这个选项。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one word too many.</source>
        <translation>“%1”是多余的参数。</translation>
    </message>
    <message>
        <source>--out takes a folder or a file that ends in .html, not &quot;%1&quot;.</source>
        <translation>--out 需要文件夹或以 .html 结尾的文件，而不是“%1”。</translation>
    </message>
    <message>
        <source>Wrote %1 and %2 (videos: %3, animals: %4)</source>
        <translation>已写入 %1 和 %2（视频：%3，动物：%4）</translation>
    </message>
    <message>
        <source>Write an HTML report, and a table with a row for each video and animal.</source>
        <translation>写入 HTML 报告，以及每个视频的每只动物各占一行的表格。</translation>
    </message>
    <message>
        <source>The report, or a folder for it. Default: report.html.</source>
        <translation>报告，或存放报告的文件夹。默认：report.html。</translation>
    </message>
    <message>
        <source>The table. Default: the report&apos;s name with .csv.</source>
        <translation>表格。默认：报告的名称加 .csv。</translation>
    </message>
    <message>
        <source>The report&apos;s heading.</source>
        <translation>报告的标题。</translation>
    </message>
    <message>
        <source>A table with the columns video, group and, if wanted, animal.</source>
        <translation>含 video、group 及可选的 animal 列的表格。</translation>
    </message>
    <message>
        <source>The group of every video that --groups does not list.</source>
        <translation>--groups 中未列出的所有视频所属的组。</translation>
    </message>
    <message>
        <source>Ethogram rules. Default: the project&apos;s, or one of each kind.</source>
        <translation>行为谱规则。默认：项目中的，或每类各一条。</translation>
    </message>
    <message>
        <source>the sample is an MP4 video. Give a name that ends in .mp4.</source>
        <translation>示例是 MP4 视频。请给出以 .mp4 结尾的名称。</translation>
    </message>
    <message>
        <source>this file exists, and Pugmark never replaces a video. Choose another name.</source>
        <translation>此文件已存在，而 Pugmark 绝不会替换视频。请换一个名称。</translation>
    </message>
    <message>
        <source>Drew %1 synthetic frames in %2</source>
        <translation>已在 %2 中绘制 %1 个合成帧</translation>
    </message>
    <message>
        <source>Draw a synthetic video of mice, to try Pugmark on.</source>
        <translation>绘制一段小鼠的合成视频，用于试用 Pugmark。</translation>
    </message>
    <message>
        <source>The MP4 file to write. It must not exist yet.</source>
        <translation>要写入的 MP4 文件。不能是已有的文件。</translation>
    </message>
    <message>
        <source>Its length, at 30 frames a second (default 300).</source>
        <translation>视频长度，每秒 30 帧（默认 300）。</translation>
    </message>
    <message>
        <source>From 1 (default) to %1.</source>
        <translation>从 1（默认）到 %1。</translation>
    </message>
    <message>
        <source>Default: the cluster&apos;s.</source>
        <translation>默认：集群的设置。</translation>
    </message>
    <message>
        <source>The account to charge. Default: yours.</source>
        <translation>计费账户。默认：您的账户。</translation>
    </message>
    <message>
        <source>Each task&apos;s time limit. Default: %1.</source>
        <translation>每个任务的时限。默认：%1。</translation>
    </message>
    <message>
        <source>For each task. Default: %1.</source>
        <translation>用于每个任务。默认：%1。</translation>
    </message>
    <message>
        <source>For each task, or &apos;default&apos; for the cluster&apos;s. Default: %1.</source>
        <translation>用于每个任务；&apos;default&apos; 表示使用集群的设置。默认：%1。</translation>
    </message>
    <message>
        <source>For each task; Pugmark uses one. Default: 0.</source>
        <translation>用于每个任务；Pugmark 只使用一个。默认：0。</translation>
    </message>
    <message>
        <source>Run at most N tasks at once. Default: 0, for no limit.</source>
        <translation>最多同时运行 N 个任务。默认：0，即不限。</translation>
    </message>
    <message>
        <source>More videos than this share tasks. Default: %1.</source>
        <translation>视频数超过此值时，多个视频共用一个任务。默认：%1。</translation>
    </message>
    <message>
        <source>Print the script, and submit nothing.</source>
        <translation>输出脚本，不提交。</translation>
    </message>
    <message>
        <source>The folder that `pugmark submit` got as --out.</source>
        <translation>`pugmark submit` 的 --out 所用的文件夹。</translation>
    </message>
    <message>
        <source>Submitted job %1 (videos: %2 of %3, tasks: %4). To follow it:</source>
        <translation>已提交作业 %1（视频：%2/%3，任务：%4）。查看进展：</translation>
    </message>
    <message>
        <source>Every video is finished already, so there is nothing to submit.</source>
        <translation>所有视频均已完成，无需提交。</translation>
    </message>
    <message>
        <source>No video has failed, so there is nothing to resubmit.</source>
        <translation>没有失败的视频，无需重新提交。</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>The logs are in %1. To run the failed ones again:</source>
        <translation>日志位于 %1。重新运行失败的视频：</translation>
    </message>
    <message>
        <source>For the summary:</source>
        <translation>生成汇总：</translation>
    </message>
    <message>
        <source>The study has no job in the queue.</source>
        <translation>该研究在队列中没有作业。</translation>
    </message>
    <message>
        <source>Cancelled job %1. What is done so far is kept.</source>
        <translation>已取消作业 %1。已完成的部分会保留。</translation>
    </message>
    <message>
        <source>Analyze a study on a Slurm cluster, as a job array.</source>
        <translation>以作业数组的形式在 Slurm 集群上分析一项研究。</translation>
    </message>
    <message>
        <source>How the nodes start Pugmark. Default: this program&apos;s path.</source>
        <translation>节点启动 Pugmark 的方式。默认：本程序的路径。</translation>
    </message>
    <message>
        <source>Show which videos are finished, running, waiting or failed.</source>
        <translation>显示哪些视频已完成、运行中、等待中或失败。</translation>
    </message>
    <message>
        <source>Run the failed videos again. Options default to the study&apos;s last.</source>
        <translation>重新运行失败的视频。选项默认沿用该研究上次的设置。</translation>
    </message>
    <message>
        <source>Cancel the study&apos;s jobs.</source>
        <translation>取消该研究的作业。</translation>
    </message>
    <message>
        <source>Write the study&apos;s tables and report into DIR/summary.</source>
        <translation>将该研究的表格和报告写入 DIR/summary。</translation>
    </message>
    <message>
        <source>--resume goes on with the run&apos;s own labels. Give only --out.</source>
        <translation>--resume 会沿用该次训练自己的标注。只需给出 --out。</translation>
    </message>
    <message>
        <source>LABELS is required.</source>
        <translation>必须给出 LABELS。</translation>
    </message>
    <message>
        <source>Trained the pose network for %1 steps (loss %2).</source>
        <translation>姿态网络已训练 %1 步（损失 %2）。</translation>
    </message>
    <message>
        <source>Trained the detector for %1 steps (loss %2).</source>
        <translation>检测器已训练 %1 步（损失 %2）。</translation>
    </message>
    <message>
        <source>The detector is as it was.</source>
        <translation>检测器保持不变。</translation>
    </message>
    <message>
        <source>On %1 validation pictures the error went from %2 to %3 pixels; step %4 is kept.</source>
        <translation>在 %1 张验证图像上，误差从 %2 像素变为 %3 像素；保留第 %4 步的结果。</translation>
    </message>
    <message>
        <source>Stopped early. The model is saved as far as it got; go on with --resume.</source>
        <translation>已提前停止。模型已按当前进度保存；可用 --resume 继续。</translation>
    </message>
    <message>
        <source>Fine-tune a model on labels, or train one for a new animal.</source>
        <translation>用标注微调模型，或为新的动物训练模型。</translation>
    </message>
    <message>
        <source>Label sets, each with its own points: Pugmark, DeepLabCut, SLEAP, YOLO-pose or COCO.</source>
        <translation>标注集，各有自己的点：Pugmark、DeepLabCut、SLEAP、YOLO-pose 或 COCO。</translation>
    </message>
    <message>
        <source>Go on with the unfinished run in DIR, with the labels and settings that it had.</source>
        <translation>继续 DIR 中未完成的训练，沿用其标注和设置。</translation>
    </message>
    <message>
        <source>replay (default), finetune, or transfer for a model of the labels&apos; own points.</source>
        <translation>replay（默认）、finetune，或 transfer（生成使用标注自身各点的模型）。</translation>
    </message>
    <message>
        <source>The model to start from (default starter-mouse). YOLO models only run.</source>
        <translation>起始模型（默认 starter-mouse）。YOLO 模型只能运行，不能训练。</translation>
    </message>
    <message>
        <source>The detector to start from (default: the model&apos;s own).</source>
        <translation>起始检测器（默认：模型自带的）。</translation>
    </message>
    <message>
        <source>For transfer: imagenet-resnet18, imagenet-resnet50, a .safetensors file of timm&apos;s, or none.</source>
        <translation>用于 transfer：imagenet-resnet18、imagenet-resnet50、timm 的 .safetensors 文件，或 none。</translation>
    </message>
    <message>
        <source>Make a new model of this network: %1.</source>
        <translation>用此网络新建模型：%1。</translation>
    </message>
    <message>
        <source>For transfer: auto (default), labels or topviewmouse.</source>
        <translation>用于 transfer：auto（默认）、labels 或 topviewmouse。</translation>
    </message>
    <message>
        <source>The side of the crops (default: the model&apos;s own; new, 128 to 256).</source>
        <translation>裁剪图的边长（默认：模型自身的；新模型为 128 到 256）。</translation>
    </message>
    <message>
        <source>Pair a label with a keypoint; LABEL=+NAME makes a new one, LABEL= leaves it out.</source>
        <translation>将标注点与关键点配对；LABEL=+NAME 新建关键点，LABEL= 表示不使用该点。</translation>
    </message>
    <message>
        <source>Conversion tables, from `pugmark match` or DeepLabCut.</source>
        <translation>转换表，来自 `pugmark match` 或 DeepLabCut。</translation>
    </message>
    <message>
        <source>Leave out the labels that match no keypoint.</source>
        <translation>不使用未匹配任何关键点的标注点。</translation>
    </message>
    <message>
        <source>Treat points that were not placed as unknown, not as absent.</source>
        <translation>将未放置的点视为未知，而非不存在。</translation>
    </message>
    <message>
        <source>The least confidence that is replayed (default %1).</source>
        <translation>参与回放的最低置信度（默认 %1）。</translation>
    </message>
    <message>
        <source>Of the pictures, to hold out (default %1).</source>
        <translation>留作验证的图像比例（默认 %1）。</translation>
    </message>
    <message>
        <source>Of the batch norms: auto (default; frozen under 64 pictures), frozen or live.</source>
        <translation>批归一化的模式：auto（默认；少于 64 张图像时冻结）、frozen 或 live。</translation>
    </message>
    <message>
        <source>Let the model average each animal with its mirror image, at half the speed.</source>
        <translation>让模型对每只动物及其镜像的结果取平均，速度减半。</translation>
    </message>
    <message>
        <source>Do not train on mirror images.</source>
        <translation>不使用镜像图像训练。</translation>
    </message>
    <message>
        <source>Fill half of the pictures with an animal&apos;s doubled box, as STPoseNet does.</source>
        <translation>像 STPoseNet 那样，让一半图像由动物边界框的两倍范围填满。</translation>
    </message>
    <message>
        <source>Add drawn mice and floors, for a mouse model that must suit any arena.</source>
        <translation>加入绘制的小鼠和地面，用于需要适应任何场地的小鼠模型。</translation>
    </message>
    <message>
        <source>Unlabelled videos, whose confident predictions replay learns from.</source>
        <translation>未标注的视频，回放会从其高置信度的预测中学习。</translation>
    </message>
    <message>
        <source>Frames to look at in each video (default %1).</source>
        <translation>每个视频中要查看的帧数（默认 %1）。</translation>
    </message>
    <message>
        <source>Steps for the pose network (default: by the number of pictures).</source>
        <translation>姿态网络的训练步数（默认：取决于图像数）。</translation>
    </message>
    <message>
        <source>Pictures in a step (default: by the network).</source>
        <translation>每步的图像数（默认：取决于网络）。</translation>
    </message>
    <message>
        <source>Its peak (default: by the network and the number of pictures).</source>
        <translation>其峰值（默认：取决于网络和图像数）。</translation>
    </message>
    <message>
        <source>Also save a sheet of training pictures, to check the labels.</source>
        <translation>同时保存一张训练图像拼图，以便检查标注。</translation>
    </message>
    <message>
        <source>Wrote %1 of %2 points in %3 frames to %4.</source>
        <translation>已将 %3 帧中 %2 个点里的 %1 个写入 %4。</translation>
    </message>
    <message>
        <source>Make 3D points from the poses of several calibrated cameras.</source>
        <translation>根据多台已标定相机的姿态生成 3D 点。</translation>
    </message>
    <message>
        <source>Pair animals by their names in the files, not by geometry.</source>
        <translation>按文件中的名称而非几何关系配对动物。</translation>
    </message>
    <message>
        <source>A point that fewer cameras agree on is missing. Default: 2.</source>
        <translation>结果一致的相机少于此数时，该点视为缺失。默认：2。</translation>
    </message>
    <message>
        <source>Leave out a view this far from what the others agree on; 0 keeps all. Default: 30.</source>
        <translation>舍弃与其他相机的一致结果相差达到此距离的视图；0 表示全部保留。默认：30。</translation>
    </message>
    <message>
        <source>This camera&apos;s frame N shows frame 0: 5 if it started 5 frames early.</source>
        <translation>此相机的第 N 帧对应第 0 帧：若它早开始 5 帧，则为 5。</translation>
    </message>
    <message>
        <source>--offset takes a whole number of frames once for a camera, as in side=5, not &quot;%1&quot;.</source>
        <translation>--offset 对每台相机只接受一次整数帧数，如 side=5，而不是“%1”。</translation>
    </message>
    <message>
        <source>A pose file for each camera, with the camera in its name or as CAMERA=FILE.</source>
        <translation>每台相机一个姿态文件，文件名中含相机名，或写成 CAMERA=FILE。</translation>
    </message>
    <message>
        <source>The cameras, in Anipose&apos;s TOML.</source>
        <translation>相机参数，采用 Anipose 的 TOML 格式。</translation>
    </message>
    <message>
        <source>The 3D points, in Anipose&apos;s columns.</source>
        <translation>3D 点，采用 Anipose 的列格式。</translation>
    </message>
    <message>
        <source>The cameras&apos; videos, to check their sizes and frame rates.</source>
        <translation>各相机的视频，用于检查尺寸和帧率。</translation>
    </message>
    <message>
        <source>How many animals there are. Default: the most that a file has.</source>
        <translation>动物的数量。默认：各文件中的最大数量。</translation>
    </message>
    <message>
        <source>Less confident points are not used. Default: 0.2.</source>
        <translation>不使用置信度低于此值的点。默认：0.2。</translation>
    </message>
    <message>
        <source>Also use a camera that disagrees with the others.</source>
        <translation>也使用与其他相机不一致的相机。</translation>
    </message>
    <message>
        <source>--out takes a file that ends in %1, not &quot;%2&quot;.</source>
        <translation>--out 需要以 %1 结尾的文件，而不是“%2”。</translation>
    </message>
    <message>
        <source>None of the predicted points is named as one of the project&apos;s. Rename the project&apos;s points to match, or start from the model&apos;s vocabulary.</source>
        <translation>预测的点中没有一个与项目中的点同名。请重命名项目中的点使之一致，或从模型的关键点集开始。</translation>
    </message>
    <message>
        <source>The project&apos;s scores</source>
        <translation>项目中的评分</translation>
    </message>
    <message>
        <source>Frame %1 is not in the project. Open its video or folder again.</source>
        <translation>项目中没有第 %1 帧。请重新打开其视频或文件夹。</translation>
    </message>
    <message>
        <source>Postures</source>
        <translation>姿势</translation>
    </message>
    <message>
        <source>it has no recording &quot;%1&quot;. It has: %2.</source>
        <translation>其中没有录像“%1”。现有：%2。</translation>
    </message>
    <message>
        <source>it has no rater &quot;%1&quot;. It has: %2.</source>
        <translation>其中没有评分者“%1”。现有：%2。</translation>
    </message>
    <message>
        <source>nothing has been scored in this project. Score some behaviour first.</source>
        <translation>此项目中还没有任何评分。请先为一些行为评分。</translation>
    </message>
    <message>
        <source>it has no scores for %1 that can be read. Check the frame rate.</source>
        <translation>其中没有可读取的 %1 的评分。请检查帧率。</translation>
    </message>
    <message>
        <source>Reading poses</source>
        <translation>正在读取姿态</translation>
    </message>
    <message>
        <source>%1 is left out, as no scores were found for it.</source>
        <translation>未找到 %1 的评分，已将其排除。</translation>
    </message>
    <message>
        <source>Of the scores by %1, the first are used. --rater chooses others.</source>
        <translation>在 %1 的评分中，使用了第一份。可用 --rater 选择其他评分。</translation>
    </message>
    <message>
        <source>No recording has scores. Give --labels with one file for each pose file, in the same order or beginning with the same name, or a project in which behaviour was scored.</source>
        <translation>所有录像都没有评分。请用 --labels 为每个姿态文件给出一个文件（顺序相同或名称开头相同），或给出已有行为评分的项目。</translation>
    </message>
    <message>
        <source>%1 is left out, as it is not clear which poses it belongs to.</source>
        <translation>无法确定 %1 属于哪些姿态，已将其排除。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was never scored. The behaviours are: %2.</source>
        <translation>“%1”从未被评分。现有行为：%2。</translation>
    </message>
    <message>
        <source>No two raters have scored the same recording. Give a file for each rater, or one that names its raters; for a column each, add --columns-as-raters.</source>
        <translation>没有两位评分者为同一段录像评过分。请为每位评分者给出一个文件，或给出注明评分者的文件；若每人一列，请加上 --columns-as-raters。</translation>
    </message>
    <message>
        <source>this is a %1 network, so it cannot be %2. Add it under another name.</source>
        <translation>这是 %1 网络，因此不可能是 %2。请用其他名称添加。</translation>
    </message>
    <message>
        <source>this network has %1 points and %2 has %3. Add it under another name.</source>
        <translation>此网络有 %1 个点，而 %2 有 %3 个。请用其他名称添加。</translation>
    </message>
    <message>
        <source>%1 has %2 trained shuffles, and %3 is taken. For another, add its train folder.</source>
        <translation>%1 有 %2 个已训练的 shuffle，已选用 %3。如需其他的，请添加其 train 文件夹。</translation>
    </message>
    <message>
        <source>this folder cannot be written. Choose a place where you may write.</source>
        <translation>无法写入此文件夹。请选择您有写入权限的位置。</translation>
    </message>
    <message>
        <source>Checking %1</source>
        <translation>正在检查 %1</translation>
    </message>
    <message>
        <source>by its checksum this is not the model.safetensors of %1. Download that file again.</source>
        <translation>根据校验和，这不是 %1 的 model.safetensors。请重新下载该文件。</translation>
    </message>
    <message>
        <source>this is a backbone, which finds no poses. Add it under its own name, %1.</source>
        <translation>这是主干网络，不能估计姿态。请用它自己的名称 %1 添加。</translation>
    </message>
    <message>
        <source>by its checksum this is %1, not %2. Add it under that name.</source>
        <translation>根据校验和，这是 %1 而非 %2。请用前一个名称添加。</translation>
    </message>
    <message>
        <source>stopped before it was added.</source>
        <translation>在添加之前已停止。</translation>
    </message>
    <message>
        <source>No checksum is known for %1.</source>
        <translation>%1 没有已知的校验和。</translation>
    </message>
    <message>
        <source>The checksum is not the one listed for %1.</source>
        <translation>校验和与为 %1 列出的不符。</translation>
    </message>
    <message>
        <source>Results will bear that name; if this is not the published file, remove it and add it under another.</source>
        <translation>结果将带有该名称；如果这不是已发布的文件，请将其移除并用其他名称添加。</translation>
    </message>
    <message>
        <source>%1 holds the result for %2, and will be replaced at the end. To keep it, stop now and choose another folder.</source>
        <translation>%1 中存有 %2 的结果，结束时将被替换。如需保留，请立即停止并另选文件夹。</translation>
    </message>
    <message>
        <source>%1 has changed since %2 was made, which will be replaced at the end. To keep it, stop now and choose another folder.</source>
        <translation>生成 %2 之后 %1 已发生变化，该结果将在结束时被替换。如需保留，请立即停止并另选文件夹。</translation>
    </message>
    <message>
        <source>%1 The next run on %2 goes on from frame %3.</source>
        <translation>%1 下次处理 %2 时将从第 %3 帧继续。</translation>
    </message>
    <message>
        <source>%1 The frames before that are kept in %2.</source>
        <translation>%1 此前的帧保存在 %2。</translation>
    </message>
    <message>
        <source>it has %1 frames, counted from 0, so there is no frame %2. Choose an earlier range.</source>
        <translation>它有 %1 帧（从 0 起计），因此没有第 %2 帧。请选择更靠前的范围。</translation>
    </message>
    <message>
        <source>its picture is %1 by %2 pixels, and the crop region %3 reaches beyond that. Choose a region for this video.</source>
        <translation>其画面为 %1 × %2 像素，而裁剪范围 %3 超出了画面。请为此视频选择一个范围。</translation>
    </message>
    <message>
        <source>Choose a folder for the results.</source>
        <translation>请选择结果文件夹。</translation>
    </message>
    <message>
        <source>The number of animals must be from 1 to %1.</source>
        <translation>动物数量必须在 1 到 %1 之间。</translation>
    </message>
    <message>
        <source>The range of frames must start at 0 or later, and end after its start.</source>
        <translation>帧范围的起点不得小于 0，终点必须在起点之后。</translation>
    </message>
    <message>
        <source>The confidence cut-off must be from 0 to 1.</source>
        <translation>置信度阈值必须在 0 到 1 之间。</translation>
    </message>
    <message>
        <source>The single-animal layout holds only one animal.</source>
        <translation>单动物布局只能容纳一只动物。</translation>
    </message>
    <message>
        <source>Raw boxes and heatmaps can be written only in exact mode.</source>
        <translation>只有在精确模式下才能写入原始边界框和热图。</translation>
    </message>
    <message>
        <source>The crop region must start within the picture, and be at least %1 pixels wide and high.</source>
        <translation>裁剪范围必须从图像内部开始，且宽和高至少为 %1 像素。</translation>
    </message>
    <message>
        <source>Loading the model</source>
        <translation>正在加载模型</translation>
    </message>
    <message>
        <source>A scale search is for models that look at the whole frame. %1 looks at crops, in which animals of any size look alike. Turn the search off.</source>
        <translation>尺度搜索适用于查看整帧的模型。%1 查看的是裁剪图，其中任何大小的动物看起来都差不多。请关闭搜索。</translation>
    </message>
    <message>
        <source>%1 found no animal in %2, so every row is empty. Check that the model suits the animal and the view.</source>
        <translation>%1 未在 %2 中找到动物，因此所有行均为空。请确认模型适合该动物和视角。</translation>
    </message>
    <message>
        <source>its ending names no format that Pugmark writes. Use .csv or .h5 for DeepLabCut&apos;s tables, .slp, .json for COCO, or --to dlc-project for a folder.</source>
        <translation>其扩展名不是 Pugmark 可写入的格式。DeepLabCut 表格请用 .csv 或 .h5，也可用 .slp，COCO 请用 .json，文件夹请用 --to dlc-project。</translation>
    </message>
    <message>
        <source>these are labels, not poses over time. Convert them to .slp, to .json for COCO, or with --to dlc-project.</source>
        <translation>这些是标注，而非随时间变化的姿态。请转换为 .slp、.json（COCO），或使用 --to dlc-project。</translation>
    </message>
    <message>
        <source>these are poses, and that format holds only labels. Convert them to .csv, .h5 or .slp.</source>
        <translation>这些是姿态，而该格式只能存放标注。请转换为 .csv、.h5 或 .slp。</translation>
    </message>
    <message>
        <source>it has no poses for %1. Analyze that video first.</source>
        <translation>其中没有 %1 的姿态。请先分析该视频。</translation>
    </message>
    <message>
        <source>this is the input itself. Choose another name for the copy.</source>
        <translation>这就是输入文件本身。请为副本另取一个名称。</translation>
    </message>
    <message>
        <source>%1 has the labels only. For the predictions, convert again with --poses.</source>
        <translation>%1 只含标注。如需预测，请加上 --poses 重新转换。</translation>
    </message>
    <message>
        <source>%1 has all the labels, but lacks %2 of their pictures. The first: %3</source>
        <translation>%1 含有全部标注，但缺少其中 %2 张图像。第一张：%3</translation>
    </message>
    <message>
        <source>%1: its times are empty, since neither a video nor a frame rate was given.</source>
        <translation>%1：未给出视频或帧率，因此时间为空。</translation>
    </message>
    <message>
        <source>%1: its times are empty. %2</source>
        <translation>%1：时间为空。%2</translation>
    </message>
    <message>
        <source>an export never replaces a video, a picture or a project. Choose another name.</source>
        <translation>导出绝不会替换视频、图像或项目。请换一个名称。</translation>
    </message>
    <message>
        <source>this file may hold labels, which predictions never replace. Choose another name.</source>
        <translation>此文件可能含有标注，而预测绝不会替换标注。请换一个名称。</translation>
    </message>
    <message>
        <source>there is no such file or folder. Check its name.</source>
        <translation>没有此文件或文件夹。请检查名称。</translation>
    </message>
    <message>
        <source>this folder cannot be read. Check its permissions.</source>
        <translation>无法读取此文件夹。请检查其权限。</translation>
    </message>
    <message>
        <source>there are no videos or images directly in this folder. Name the folder that holds them.</source>
        <translation>此文件夹下没有直接存放视频或图像。请指定存放它们的文件夹。</translation>
    </message>
    <message>
        <source>another run of Pugmark is writing %1. Wait for it to end, or choose another folder for the results.</source>
        <translation>另一个 Pugmark 正在写入 %1。请等待其结束，或另选一个结果文件夹。</translation>
    </message>
    <message>
        <source>its name is too long to name the results after. Shorten it.</source>
        <translation>其名称太长，无法用于为结果命名。请缩短名称。</translation>
    </message>
    <message>
        <source>a result needs this name, but a folder or the input has it. Choose another folder for the results.</source>
        <translation>某个结果需要此名称，但它已被文件夹或输入占用。请另选一个结果文件夹。</translation>
    </message>
    <message>
        <source>results cannot be written to this folder. Free some space, or choose one where you may write.</source>
        <translation>无法将结果写入此文件夹。请释放一些空间，或选择有写入权限的文件夹。</translation>
    </message>
    <message>
        <source>cannot be replaced (%1), perhaps because another program has it open. The new results are in %2.</source>
        <translation>无法替换（%1），可能正被其他程序打开。新结果位于 %2。</translation>
    </message>
    <message>
        <source>%1 is damaged or from another release of Pugmark, so this analysis starts again from its first frame.</source>
        <translation>%1 已损坏或来自其他版本的 Pugmark，因此本次分析将从第一帧重新开始。</translation>
    </message>
    <message>
        <source>Resuming</source>
        <translation>正在继续</translation>
    </message>
    <message>
        <source>cannot be read (%1). Check the disk.</source>
        <translation>无法读取（%1）。请检查磁盘。</translation>
    </message>
    <message>
        <source>cannot be written (%1). Free some space or choose another folder.</source>
        <translation>无法写入（%1）。请释放一些空间或另选文件夹。</translation>
    </message>
    <message>
        <source>holds no pictures. Give a video or a folder of pictures for each camera.</source>
        <translation>不含图像。请为每台相机给出一个视频或图像文件夹。</translation>
    </message>
    <message>
        <source>there is no such file or folder. Check the name.</source>
        <translation>没有此文件或文件夹。请检查名称。</translation>
    </message>
    <message>
        <source>Give a video or a folder of pictures of the board for each of 1 to %1 cameras.</source>
        <translation>请为 1 到 %1 台相机各给出一个标定板的视频或图像文件夹。</translation>
    </message>
    <message>
        <source>its camera needs a name of its own. Give each input as CAMERA=PATH.</source>
        <translation>其相机需要单独的名称。请将每个输入写成 CAMERA=PATH。</translation>
    </message>
    <message>
        <source>differs in size from the other pictures of camera %1. Remove it.</source>
        <translation>与相机 %1 的其他图像尺寸不同。请将其移除。</translation>
    </message>
    <message>
        <source>camera %1 never shows a ChArUco board of %2 x %3 squares. Check the dictionary, and try columns and rows the other way round.</source>
        <translation>相机 %1 从未拍到 %2 x %3 格的 ChArUco 标定板。请检查字典，并尝试对调列数和行数。</translation>
    </message>
    <message>
        <source>camera %1 never shows a whole chessboard of %2 x %3 inner corners. Count the corners where four squares meet, not the squares.</source>
        <translation>相机 %1 从未拍到内角点为 %2 x %3 的完整棋盘格。请数四个方格相交的角点，而不是方格。</translation>
    </message>
    <message>
        <source>Finding the board in %1</source>
        <translation>正在 %1 中查找标定板</translation>
    </message>
    <message>
        <source>The calibration misses the board&apos;s corners by %1 pixels, so it is not kept. Check the board&apos;s size, and that pictures of one number show one moment in all cameras.</source>
        <translation>标定结果与标定板角点相差 %1 像素，因此未保留。请检查标定板的尺寸，并确认各相机中编号相同的图像拍摄于同一时刻。</translation>
    </message>
    <message>
        <source>is no calibration, and would be lost. Choose another name for the output.</source>
        <translation>不是标定文件，覆盖后会丢失。请为输出另取一个名称。</translation>
    </message>
    <message>
        <source>Lenses alone do not place the cameras. Add scene points, or film a board.</source>
        <translation>仅凭镜头参数无法确定相机位置。请添加场景点，或拍摄标定板。</translation>
    </message>
    <message>
        <source>belongs to camera %1, as %2 does. Give one file for each camera, if need be as CAMERA=FILE.</source>
        <translation>与 %2 同属相机 %1。请为每台相机给出一个文件，必要时写成 CAMERA=FILE。</translation>
    </message>
    <message>
        <source>there is no camera &quot;%1&quot;. Choose one of %2.</source>
        <translation>没有相机“%1”。请从 %2 中选择。</translation>
    </message>
    <message>
        <source>its name holds none of the cameras&apos; (%1).</source>
        <translation>其名称不含任何相机名（%1）。</translation>
    </message>
    <message>
        <source>its name fits several cameras (%1).</source>
        <translation>其名称与多台相机匹配（%1）。</translation>
    </message>
    <message>
        <source>Rename it, or give it as CAMERA=FILE.</source>
        <translation>请将其重命名，或写成 CAMERA=FILE。</translation>
    </message>
    <message>
        <source>Name a file for the 3D points.</source>
        <translation>请为 3D 点指定一个文件。</translation>
    </message>
    <message>
        <source>holds something other than fitted bodies, which would be lost. Choose another name for the output.</source>
        <translation>含有拟合身体以外的内容，覆盖后会丢失。请为输出另取一个名称。</translation>
    </message>
    <message>
        <source>is for the meshes alone. Put the 3D points outside it.</source>
        <translation>仅用于存放网格。请将 3D 点放在其外。</translation>
    </message>
    <message>
        <source>None of the chosen frames has poses in two cameras. Choose among %1 to %2.</source>
        <translation>所选的帧都没有在两台相机中同时具有姿态。请在 %1 到 %2 之间选择。</translation>
    </message>
    <message>
        <source>shares fewer than three keypoints with the poses. It has %1; they have %2. Give their names in its keypoint_map.csv, or fit without a body model.</source>
        <translation>与姿态共有的关键点少于三个。它有 %1；姿态有 %2。请在其 keypoint_map.csv 中给出这些名称，或不使用身体模型进行拟合。</translation>
    </message>
    <message>
        <source>The body has no place for these keypoints, so they are not used: %1. Add them to its keypoint_map.csv.</source>
        <translation>身体模型中没有以下关键点的位置，因此未使用：%1。请将它们添加到其 keypoint_map.csv。</translation>
    </message>
    <message>
        <source>Most keypoints lie under the floor that was given, by a median of %1. Check its numbers and their signs, or fit without a floor.</source>
        <translation>大多数关键点位于所给地面之下，中位深度为 %1。请检查各数值及其正负号，或不使用地面进行拟合。</translation>
    </message>
    <message>
        <source>has no video to be subtracted from. Give that of camera %1 too.</source>
        <translation>没有可用于相减的视频。请同时给出相机 %1 的视频。</translation>
    </message>
    <message>
        <source>Subtracting the background needs the cameras&apos; videos. Give them too.</source>
        <translation>减除背景需要各相机的视频。请一并给出。</translation>
    </message>
    <message>
        <source>%1 was found in only %2 of %3 frames. If there are fewer animals, say how many.</source>
        <translation>%3 帧中仅有 %2 帧找到了 %1。如果动物没有这么多，请指定数量。</translation>
    </message>
    <message>
        <source>No pose of camera %1 matched an animal. Check its pose file, its offset and its calibration.</source>
        <translation>相机 %1 的姿态均未匹配到动物。请检查其姿态文件、偏移和标定。</translation>
    </message>
    <message>
        <source>The silhouettes of camera %1 hardly overlap the bodies, so they did little. Check their frame numbers. An animal that keeps still passes for background, unless a picture of the empty scene is given.</source>
        <translation>相机 %1 的轮廓与身体几乎不重叠，因此作用很小。请检查其帧号。除非给出空场景的图像，否则静止的动物会被当作背景。</translation>
    </message>
    <message>
        <source>No animal is seen by two cameras that agree. Check that the calibration is of this recording, the offsets, and the least confidence.</source>
        <translation>没有动物被两台结果一致的相机拍到。请确认标定属于这段录像，并检查偏移和最低置信度。</translation>
    </message>
    <message>
        <source>No two cameras have an individual of the same name. Let the animals be matched by geometry instead.</source>
        <translation>没有两台相机含有同名的个体。请改为按几何关系匹配动物。</translation>
    </message>
    <message>
        <source>Camera %1 adds next to no points. Check its pose file, its offset and the least confidence.</source>
        <translation>相机 %1 几乎没有贡献任何点。请检查其姿态文件、偏移和最低置信度。</translation>
    </message>
    <message>
        <source>The points of camera %1 lie a median %2 pixels from the 3D points. Check that the calibration is of this recording, the offsets, and which file has which camera.</source>
        <translation>相机 %1 的点与 3D 点的距离中位数为 %2 像素。请确认标定属于这段录像，并检查偏移以及文件与相机的对应关系。</translation>
    </message>
    <message>
        <source>Camera %1 disagrees with the others.</source>
        <translation>相机 %1 与其他相机不一致。</translation>
    </message>
    <message>
        <source>Camera %1 disagrees with the others, and is left out.</source>
        <translation>相机 %1 与其他相机不一致，已将其排除。</translation>
    </message>
    <message>
        <source>Check its calibration, its offset, and that the pose file is this camera&apos;s.</source>
        <translation>请检查其标定和偏移，并确认姿态文件属于这台相机。</translation>
    </message>
    <message>
        <source>holds something other than 3D points, which would be lost. Choose another name for the output.</source>
        <translation>含有 3D 点以外的内容，覆盖后会丢失。请为输出另取一个名称。</translation>
    </message>
    <message>
        <source>No point is seen by %1 cameras that agree, with a confidence of %2 or more. Lower those limits, or check that the calibration is of this recording.</source>
        <translation>没有任何点被 %1 台结果一致的相机以不低于 %2 的置信度拍到。请降低这些限值，或确认标定属于这段录像。</translation>
    </message>
    <message>
        <source>shares no keypoint&apos;s name with %1. Analyse all videos with one model, or with models that name their points alike.</source>
        <translation>与 %1 没有同名的关键点。请用同一个模型分析所有视频，或使用点名称一致的模型。</translation>
    </message>
    <message>
        <source>Only one camera has these keypoints, so they are left out: %1.</source>
        <translation>以下关键点只有一台相机具有，已将其排除：%1。</translation>
    </message>
    <message>
        <source>holds 3D points. Give each camera&apos;s 2D poses.</source>
        <translation>含有的是 3D 点。请给出每台相机的 2D 姿态。</translation>
    </message>
    <message>
        <source>is a video. Analyze it first, and give its pose file.</source>
        <translation>是视频。请先分析它，再给出其姿态文件。</translation>
    </message>
    <message>
        <source>%1: its pictures are %2 x %3, but camera %4 was calibrated on %5 x %6. Calibrate at the size and crop of the recording.</source>
        <translation>%1：其图像为 %2 x %3，但相机 %4 是按 %5 x %6 标定的。请按录像的尺寸和裁剪范围标定。</translation>
    </message>
    <message>
        <source>%1: it has poses for more frames than the %2 of %3. Check that they belong together.</source>
        <translation>%1：其姿态的帧数多于 %3 的 %2 帧。请确认两者相互对应。</translation>
    </message>
    <message>
        <source>There is an offset for &quot;%1&quot;, but no such camera. Choose one of %2.</source>
        <translation>给出了“%1”的偏移，但没有这台相机。请从 %2 中选择。</translation>
    </message>
    <message>
        <source>The cameras differ in length (frames: %1). Frames of one number are taken to show one moment; if a camera started early or late, give it an offset.</source>
        <translation>各相机的录像长度不同（帧数：%1）。编号相同的帧被视为同一时刻；如果某台相机开始得较早或较晚，请为其指定偏移。</translation>
    </message>
    <message>
        <source>The cameras differ in frame rate (%1), so frames of one number drift apart. Convert the videos to one rate first.</source>
        <translation>各相机的帧率不同（%1），编号相同的帧会逐渐错开。请先将视频转换为同一帧率。</translation>
    </message>
    <message>
        <source>there is no such file. Check the name.</source>
        <translation>没有此文件。请检查名称。</translation>
    </message>
    <message>
        <source>3D needs the poses of two cameras or more. Give a file for each of %1.</source>
        <translation>3D 需要至少两台相机的姿态。请为 %1 各给出一个文件。</translation>
    </message>
    <message>
        <source>Camera %1 has no pose file, and is left out.</source>
        <translation>相机 %1 没有姿态文件，已将其排除。</translation>
    </message>
    <message>
        <source>No two cameras have poses for the same frame. Check the offsets, and that the files are of one recording.</source>
        <translation>没有两台相机在同一帧都有姿态。请检查偏移，并确认这些文件属于同一段录像。</translation>
    </message>
    <message>
        <source>it was not written, as the work was stopped.</source>
        <translation>工作已停止，因此未写入。</translation>
    </message>
    <message>
        <source>this file is an input, and would be lost. Choose another name for the output.</source>
        <translation>此文件是输入，覆盖后会丢失。请为输出另取一个名称。</translation>
    </message>
    <message>
        <source>this file holds poses, labels or a project, which would be lost. Choose another name for the output.</source>
        <translation>此文件含有姿态、标注或项目，覆盖后会丢失。请为输出另取一个名称。</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>运动</translation>
    </message>
    <message>
        <source>Joint angle</source>
        <translation>关节角度</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Limb</source>
        <translation>肢体</translation>
    </message>
    <message>
        <source>Pair of limbs</source>
        <translation>肢体对</translation>
    </message>
    <message>
        <source>Behavior</source>
        <translation>行为</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>跟踪</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>平均速度</translation>
    </message>
    <message>
        <source>Median speed</source>
        <translation>速度中位数</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>进入次数</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>潜伏期</translation>
    </message>
    <message>
        <source>Strides</source>
        <translation>步态周期</translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation>步幅</translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation>周期时长</translation>
    </message>
    <message>
        <source>Stance</source>
        <translation>支撑相</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>摆动相</translation>
    </message>
    <message>
        <source>Cadence</source>
        <translation>步频</translation>
    </message>
    <message>
        <source>Duty factor</source>
        <translation>支撑相占比</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相位</translation>
    </message>
    <message>
        <source>Stance symmetry</source>
        <translation>支撑相对称性</translation>
    </message>
    <message>
        <source>Swing symmetry</source>
        <translation>摆动相对称性</translation>
    </message>
    <message>
        <source>Length symmetry</source>
        <translation>步幅对称性</translation>
    </message>
    <message>
        <source>rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>scored</source>
        <translation>评分</translation>
    </message>
    <message>
        <source>classifier</source>
        <translation>分类器</translation>
    </message>
    <message>
        <source>postures</source>
        <translation>姿势</translation>
    </message>
    <message>
        <source>Mean bout</source>
        <translation>平均片段时长</translation>
    </message>
    <message>
        <source>Dropped keypoints a frame</source>
        <translation>每帧丢失的关键点</translation>
    </message>
    <message>
        <source>%1 is left out, as the project has no poses for it. Analyze it first.</source>
        <translation>项目中没有 %1 的姿态，已将其排除。请先分析它。</translation>
    </message>
    <message>
        <source>it holds no poses. Analyze the videos first, or choose the folder of results.</source>
        <translation>其中没有姿态。请先分析视频，或选择结果文件夹。</translation>
    </message>
    <message>
        <source>choose one of its videos with --video: %1.</source>
        <translation>请用 --video 选择其中一个视频：%1。</translation>
    </message>
    <message>
        <source>The frame rate is unknown, so times are in frames. %1</source>
        <translation>帧率未知，因此时间以帧计。%1</translation>
    </message>
    <message>
        <source>line %1: settings must be one JSON object, such as {&quot;fps&quot;: 30}. Correct it.</source>
        <translation>第 %1 行：设置必须是一个 JSON 对象，如 {&quot;fps&quot;: 30}。请更正。</translation>
    </message>
    <message>
        <source>its first row must name the columns &quot;video&quot; and &quot;group&quot;. Add them.</source>
        <translation>其第一行必须含有列名“video”和“group”。请添加。</translation>
    </message>
    <message>
        <source>%1: line %2: there is no video &quot;%3&quot;.</source>
        <translation>%1：第 %2 行：没有视频“%3”。</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; has another group further up. Remove one of the rows.</source>
        <translation>第 %1 行：“%2”在前面已属于另一个组。请删除其中一行。</translation>
    </message>
    <message>
        <source>%1: it has no row for the video &quot;%2&quot;.</source>
        <translation>%1：其中没有视频“%2”对应的行。</translation>
    </message>
    <message>
        <source>the report and its table cannot be one file. End the report&apos;s name in .html.</source>
        <translation>报告及其表格不能是同一个文件。报告的名称请以 .html 结尾。</translation>
    </message>
    <message>
        <source>the report&apos;s table would replace this file, which is no such table. Choose another name for the report.</source>
        <translation>报告的表格将会替换此文件，但它并非此类表格。请为报告另取一个名称。</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>正在测量</translation>
    </message>
    <message>
        <source>Nothing could be measured, so there is no report.</source>
        <translation>没有可测量的内容，因此未生成报告。</translation>
    </message>
    <message>
        <source>Ethogram</source>
        <translation>行为谱</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>滤波器</translation>
    </message>
    <message>
        <source>Gait</source>
        <translation>步态</translation>
    </message>
    <message>
        <source>It has no poses. Analyze the video again.</source>
        <translation>它没有姿态。请重新分析视频。</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Theme of the d&amp;esktop</source>
        <translation>跟随桌面主题(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>浅色主题(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>About Pugmark</source>
        <translation>关于 Pugmark</translation>
    </message>
    <message>
        <source>Pugmark %1 finds the poses of animals in videos.

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built with Qt, LibTorch, FFmpeg, OpenCV, HDF5 and QCustomPlot. Models have terms of their own.</source>
        <translation>Pugmark %1 可估计视频中动物的姿态。

它是遵循 GNU 通用公共许可证第 3 版或更高版本的自由软件，不提供任何担保。它基于 Qt、LibTorch、FFmpeg、OpenCV、HDF5 和 QCustomPlot 构建。各模型另有自己的条款。</translation>
    </message>
    <message>
        <source>What the animal does and when</source>
        <translation>动物在何时做了什么</translation>
    </message>
    <message>
        <source>Classifier</source>
        <translation>分类器</translation>
    </message>
    <message>
        <source>Learn scored behaviors and find them in every video</source>
        <translation>学习已评分的行为，并在所有视频中查找</translation>
    </message>
    <message>
        <source>Find recurring postures without scoring</source>
        <translation>无需评分即可发现反复出现的姿势</translation>
    </message>
    <message>
        <source>Speed, distance, heading, angles and maps</source>
        <translation>速度、距离、朝向、角度和分布图</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Time in zone, entries and latency</source>
        <translation>区域内时间、进入次数和潜伏期</translation>
    </message>
    <message>
        <source>Footfalls and strides</source>
        <translation>落足和步态周期</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>抖动</translation>
    </message>
    <message>
        <source>How steady the poses are</source>
        <translation>姿态的稳定程度</translation>
    </message>
    <message>
        <source>Clean the poses before they are measured</source>
        <translation>在测量前清理姿态</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Means of the strides</source>
        <translation>各步态周期的平均值</translation>
    </message>
    <message>
        <source>Phase and symmetry compare two limbs. Add another under Limbs.</source>
        <translation>相位和对称性需要比较两个肢体。请在“肢体”中再添加一个。</translation>
    </message>
    <message>
        <source>Phase and symmetry</source>
        <translation>相位和对称性</translation>
    </message>
    <message>
        <source>First limb</source>
        <translation>第一个肢体</translation>
    </message>
    <message>
        <source>Second limb</source>
        <translation>第二个肢体</translation>
    </message>
    <message>
        <source>Phase (stride)</source>
        <translation>相位（周期）</translation>
    </message>
    <message>
        <source>Stance symmetry (%)</source>
        <translation>支撑相对称性（%）</translation>
    </message>
    <message>
        <source>Swing symmetry (%)</source>
        <translation>摆动相对称性（%）</translation>
    </message>
    <message>
        <source>Length symmetry (%)</source>
        <translation>步幅对称性（%）</translation>
    </message>
    <message>
        <source>Contact (frame)</source>
        <translation>着地（帧）</translation>
    </message>
    <message>
        <source>Lift (frame)</source>
        <translation>离地（帧）</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>着地</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>离地</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>已保存到 %1</translation>
    </message>
    <message>
        <source>Angle %1–%2–%3</source>
        <translation>角度 %1–%2–%3</translation>
    </message>
    <message>
        <source>The report is %1, and its table is %2.</source>
        <translation>报告为 %1，其表格为 %2。</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>打开报告</translation>
    </message>
    <message>
        <source>No browser could be started. The report is %1</source>
        <translation>无法启动浏览器。报告位于 %1</translation>
    </message>
    <message>
        <source>The report leaves out what is not analyzed yet: %1</source>
        <translation>报告不含尚未分析的内容：%1</translation>
    </message>
    <message>
        <source>Write the report</source>
        <translation>生成报告</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Processor (CPU)</source>
        <translation>处理器（CPU）</translation>
    </message>
    <message>
        <source>NVIDIA GPU (CUDA)</source>
        <translation>NVIDIA GPU（CUDA）</translation>
    </message>
    <message>
        <source>%1 is ready. %2</source>
        <translation>%1 已就绪。%2</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>使用它</translation>
    </message>
    <message>
        <source>%1 is unfinished. Resume it under Train, Progress.</source>
        <translation>%1 尚未完成。可在“训练”的“进度”中继续。</translation>
    </message>
    <message>
        <source>Open the videos that the fast model is to learn from first.</source>
        <translation>请先打开快速模型要学习的视频。</translation>
    </message>
    <message>
        <source>Make a fast copy of %1?</source>
        <translation>要生成 %1 的快速副本吗？</translation>
    </message>
    <message>
        <source>It labels %1 frames of the open videos (%2), and a small network learns from them. On a laptop that can take an hour. The copy suits videos like these only.
Animals in a frame: up to %3. If there are more, first show a video that is analysed with that number.</source>
        <translation>它会标注已打开视频（%2）中的 %1 帧，再由一个小型网络从中学习。在笔记本电脑上可能需要一小时。该副本只适用于与这些类似的视频。
每帧的动物数：最多 %3 只。如果更多，请先显示一个按该数量分析过的视频。</translation>
    </message>
    <message>
        <source>F1 when left out</source>
        <translation>留出时的 F1</translation>
    </message>
    <message>
        <source>F1, mean ± SD of %1</source>
        <translation>F1，%1 个的平均值 ± 标准差</translation>
    </message>
    <message>
        <source>Predicting</source>
        <translation>正在预测</translation>
    </message>
    <message>
        <source>%1 got no predictions. %2</source>
        <translation>%1 未得到预测。%2</translation>
    </message>
    <message>
        <source>The classifier was trained, but could not be checked. %1</source>
        <translation>分类器已训练，但无法检验。%1</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Time budget</source>
        <translation>时间分配</translation>
    </message>
    <message>
        <source>Share of the time</source>
        <translation>时间占比</translation>
    </message>
    <message>
        <source>Of %L1 %2; coverage at least %L3%</source>
        <translation>共 %L1 %2；覆盖率至少 %L3%</translation>
    </message>
    <message>
        <source>Of %L1 %2; coverage %L3%</source>
        <translation>共 %L1 %2；覆盖率 %L3%</translation>
    </message>
    <message>
        <source>Bout lengths</source>
        <translation>片段时长</translation>
    </message>
    <message>
        <source>Of the animals together</source>
        <translation>所有动物合计</translation>
    </message>
    <message>
        <source>Bouts up to it</source>
        <translation>片段累计占比</translation>
    </message>
    <message>
        <source>Time budget of %L1 %2</source>
        <translation>时间分配（共 %L1 %2）</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>行为转换</translation>
    </message>
    <message>
        <source>After</source>
        <translation>前一行为</translation>
    </message>
    <message>
        <source>The next bout to begin</source>
        <translation>随后开始的片段</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>一致性</translation>
    </message>
    <message>
        <source>Frame by frame</source>
        <translation>逐帧</translation>
    </message>
    <message>
        <source>Kappa</source>
        <translation>Kappa</translation>
    </message>
    <message>
        <source>Mean F1 %L1</source>
        <translation>平均 F1 %L1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Of the row</source>
        <translation>占该行的比例</translation>
    </message>
    <message>
        <source>Confusion</source>
        <translation>混淆矩阵</translation>
    </message>
    <message>
        <source>Posture map</source>
        <translation>姿势图谱</translation>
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
        <translation>密度</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>嵌入</translation>
    </message>
    <message>
        <source>Behaviors by %1</source>
        <translation>行为（来自 %1）</translation>
    </message>
    <message>
        <source>Component 1</source>
        <translation>分量 1</translation>
    </message>
    <message>
        <source>Component 2</source>
        <translation>分量 2</translation>
    </message>
    <message>
        <source>none, or not scored</source>
        <translation>无，或未评分</translation>
    </message>
    <message>
        <source>%1 has other points than the first video, so it is not on the map.</source>
        <translation>%1 的点与第一个视频不同，因此不在图谱上。</translation>
    </message>
    <message>
        <source>its name does not begin with that of an open video, so nothing was imported. Show its video, and import it by itself.</source>
        <translation>其名称不以任何已打开视频的名称开头，因此未导入。请先显示其视频，再单独导入。</translation>
    </message>
    <message>
        <source>%1 reaches frame %2, but %3 has only %4 frames. Check that they belong together.</source>
        <translation>%1 延续到第 %2 帧，但 %3 只有 %4 帧。请确认两者相互对应。</translation>
    </message>
    <message>
        <source>it has no scores for the open videos. Its recordings, such as “%1”, must be named like them. Bouts from rules are not imported.</source>
        <translation>其中没有已打开视频的评分。其录像（如“%1”）必须与视频同名。由规则得到的片段不会导入。</translation>
    </message>
    <message>
        <source>The scores of %1 are in the project already.</source>
        <translation>%1 的评分已在项目中。</translation>
    </message>
    <message>
        <source>Import scores</source>
        <translation>导入评分</translation>
    </message>
    <message>
        <source>%1 videos</source>
        <translation>%1 个视频</translation>
    </message>
    <message>
        <source>Imported %1 into %2. Bouts: %3.</source>
        <translation>已将 %1 导入 %2。片段数：%3。</translation>
    </message>
    <message>
        <source>an export never replaces a video, poses, labels or a project. Choose another name.</source>
        <translation>导出绝不会替换视频、姿态、标注或项目。请换一个名称。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 个文件</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
    </message>
    <message>
        <source>A table of frames with a column for each rater…</source>
        <translation>每位评分者一列的逐帧表格…</translation>
    </message>
    <message>
        <source>BORIS, Caltech, or a table of bouts or frames…</source>
        <translation>BORIS、Caltech，或片段表格、逐帧表格…</translation>
    </message>
    <message>
        <source>Bouts, as a table…</source>
        <translation>片段表格…</translation>
    </message>
    <message>
        <source>Frames, as a table</source>
        <translation>逐帧表格</translation>
    </message>
    <message>
        <source>BORIS events</source>
        <translation>BORIS 事件</translation>
    </message>
    <message>
        <source>BORIS aggregated events…</source>
        <translation>BORIS 聚合事件…</translation>
    </message>
    <message>
        <source>Time budgets…</source>
        <translation>时间分配…</translation>
    </message>
    <message>
        <source>Transitions…</source>
        <translation>行为转换…</translation>
    </message>
    <message>
        <source>Scored and predicted bouts of all videos…</source>
        <translation>所有视频中已评分和预测的片段…</translation>
    </message>
    <message>
        <source>Export the labels</source>
        <translation>导出标注</translation>
    </message>
    <message>
        <source>Export the predictions</source>
        <translation>导出预测</translation>
    </message>
    <message>
        <source>The predictions changed meanwhile. Export them again.</source>
        <translation>预测在此期间已更改。请重新导出。</translation>
    </message>
    <message>
        <source>Labels as a &amp;DeepLabCut project…</source>
        <translation>标注：DeepLabCut 项目(&amp;D)…</translation>
    </message>
    <message>
        <source>Labels as &amp;COCO keypoints…</source>
        <translation>标注：COCO 关键点(&amp;C)…</translation>
    </message>
    <message>
        <source>Labels as a &amp;SLEAP file…</source>
        <translation>标注：SLEAP 文件(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Predictions as DeepLabCut CSV…</source>
        <translation>预测：DeepLabCut CSV(&amp;P)…</translation>
    </message>
    <message>
        <source>Predictions as DeepLabCut &amp;HDF5…</source>
        <translation>预测：DeepLabCut HDF5(&amp;H)…</translation>
    </message>
    <message>
        <source>Predictions as a S&amp;LEAP file…</source>
        <translation>预测：SLEAP 文件(&amp;L)…</translation>
    </message>
    <message>
        <source>Predictions as a &amp;tidy CSV…</source>
        <translation>预测：整洁格式 CSV(&amp;T)…</translation>
    </message>
    <message>
        <source>Unpacking pictures</source>
        <translation>正在解包图像</translation>
    </message>
    <message>
        <source>Reading labels</source>
        <translation>正在读取标注</translation>
    </message>
    <message>
        <source>Imported %1 frames. The original stays as it is; your edits are saved in %2</source>
        <translation>已导入 %1 帧。原文件保持不变；您的编辑保存在 %2</translation>
    </message>
    <message>
        <source>These pictures are in %1 already, so it is shown with your edits.</source>
        <translation>这些图像已在 %1 中，因此显示的是该项目及您的编辑。</translation>
    </message>
    <message>
        <source>Import the labels into it</source>
        <translation>将标注导入其中</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检查器</translation>
    </message>
    <message>
        <source>There is no display for the window. Without one, use `pugmark analyze VIDEO --out FOLDER`; `pugmark --help` lists the commands.</source>
        <translation>没有可用于显示窗口的显示器。此时请使用 `pugmark analyze VIDEO --out FOLDER`；`pugmark --help` 可列出各命令。</translation>
    </message>
    <message>
        <source>%1 See `pugmark --help`.</source>
        <translation>%1 请参阅 `pugmark --help`。</translation>
    </message>
    <message>
        <source>Download %1 and its detector (about %2) from %3?</source>
        <translation>要从 %3 下载 %1 及其检测器（约 %2）吗？</translation>
    </message>
    <message>
        <source>Download %1 (about %2) from %3?</source>
        <translation>要从 %3 下载 %1（约 %2）吗？</translation>
    </message>
    <message>
        <source>Accept the terms and download</source>
        <translation>接受条款并下载</translation>
    </message>
    <message>
        <source>Where should the folder %1 go?</source>
        <translation>将文件夹 %1 放在哪里？</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>Counting frames: %1</source>
        <translation>正在统计帧数：%1</translation>
    </message>
    <message>
        <source>Poses without a video</source>
        <translation>无视频的姿态</translation>
    </message>
    <message>
        <source>it cannot be read (%1). Check its permissions.</source>
        <translation>无法读取（%1）。请检查其权限。</translation>
    </message>
    <message>
        <source>%1 cannot be written, so the results go to %2.</source>
        <translation>无法写入 %1，因此结果将写入 %2。</translation>
    </message>
    <message>
        <source>The comparison was stopped.</source>
        <translation>比较已停止。</translation>
    </message>
    <message>
        <source>Labelled frames that are left out, because their video or picture is missing: %1</source>
        <translation>因视频或图像缺失而排除的已标注帧：%1</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>第 %1 帧</translation>
    </message>
    <message>
        <source>Collecting frames</source>
        <translation>正在收集帧</translation>
    </message>
    <message>
        <source>The label set</source>
        <translation>标注集</translation>
    </message>
    <message>
        <source>Running %1</source>
        <translation>正在运行 %1</translation>
    </message>
    <message>
        <source>Nothing is labelled yet. Label a few frames to measure errors.</source>
        <translation>还没有任何标注。请先标注几帧以测量误差。</translation>
    </message>
    <message>
        <source>These poses cover no labelled frame. Label a few frames of this video.</source>
        <translation>这些姿态未覆盖任何已标注的帧。请为此视频标注几帧。</translation>
    </message>
    <message>
        <source>The two share no keypoint, by name or through a label, so no distances are compared.</source>
        <translation>两者无论按名称还是通过标注点都没有共同的关键点，因此不比较距离。</translation>
    </message>
    <message>
        <source>%1 places its points without heatmaps, so there are none to show.</source>
        <translation>%1 不通过热图定位点，因此没有热图可显示。</translation>
    </message>
    <message>
        <source>Error by keypoint</source>
        <translation>各关键点的误差</translation>
    </message>
    <message>
        <source>Mean error</source>
        <translation>平均误差</translation>
    </message>
    <message>
        <source>Error against confidence</source>
        <translation>误差与置信度</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>What a cut-off keeps</source>
        <translation>各阈值保留的点</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>截止值</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Right points</source>
        <translation>正确的点</translation>
    </message>
    <message>
        <source>Wrong points</source>
        <translation>错误的点</translation>
    </message>
    <message>
        <source>Drift of keypoints without labels</source>
        <translation>无标注关键点的漂移</translation>
    </message>
    <message>
        <source>Median drift</source>
        <translation>漂移中位数</translation>
    </message>
    <message>
        <source>Name of the selected animal</source>
        <translation>所选动物的名称</translation>
    </message>
    <message>
        <source>Remove this animal and its labels from every frame</source>
        <translation>从所有帧中移除此动物及其标注</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>动物</translation>
    </message>
    <message>
        <source>a pixel must be two numbers, as in [310.5, 204].</source>
        <translation>像素坐标必须是两个数，如 [310.5, 204]。</translation>
    </message>
    <message>
        <source>correction %1 needs a camera, a frame and a point.</source>
        <translation>修正 %1 需要相机、帧和点。</translation>
    </message>
    <message>
        <source>it is not the 3D workspace&apos;s file. Move it away, and open the folder again.</source>
        <translation>这不是 3D 工作区的文件。请将其移走，然后重新打开文件夹。</translation>
    </message>
    <message>
        <source>%1 Correct it, and open the folder again.</source>
        <translation>%1 请更正后重新打开文件夹。</translation>
    </message>
    <message>
        <source>Choose where to make the folder %1</source>
        <translation>选择创建文件夹 %1 的位置</translation>
    </message>
    <message>
        <source>3D points, as Anipose CSV…</source>
        <translation>3D 点：Anipose CSV…</translation>
    </message>
    <message>
        <source>Make 3D first.</source>
        <translation>请先生成 3D。</translation>
    </message>
    <message>
        <source>The body, as an OBJ file for each frame…</source>
        <translation>身体：每帧一个 OBJ 文件…</translation>
    </message>
    <message>
        <source>Fit the body first.</source>
        <translation>请先拟合身体。</translation>
    </message>
    <message>
        <source>No behavior has been found yet.</source>
        <translation>尚未找到任何行为。</translation>
    </message>
    <message>
        <source>Each camera&apos;s poses, with your corrections…</source>
        <translation>各相机的姿态（含您的修正）…</translation>
    </message>
    <message>
        <source>There are no poses yet.</source>
        <translation>还没有姿态。</translation>
    </message>
    <message>
        <source>The calibration, as Anipose TOML…</source>
        <translation>标定：Anipose TOML…</translation>
    </message>
    <message>
        <source>Calibrate first.</source>
        <translation>请先标定。</translation>
    </message>
    <message>
        <source>it has no folder of masks or COCO file that is named after a camera (%1).</source>
        <translation>其中没有以相机（%1）命名的掩膜文件夹或 COCO 文件。</translation>
    </message>
    <message>
        <source>another window or program has changed it, so this edit was not made. Open the folder again.</source>
        <translation>它已被其他窗口或程序更改，因此未执行此编辑。请重新打开文件夹。</translation>
    </message>
    <message>
        <source>Identities were swapped while a job was reading them, so it ended. Start it again.</source>
        <translation>任务读取身份期间身份被交换，因此任务已结束。请重新开始。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>No labels yet</source>
        <translation>尚无标注</translation>
    </message>
    <message>
        <source>Frames: %1 · Points: %2</source>
        <translation>帧：%1 · 点：%2</translation>
    </message>
    <message>
        <source>Trains in minutes on a laptop, and runs fastest.</source>
        <translation>在笔记本电脑上几分钟即可训练完成，运行也最快。</translation>
    </message>
    <message>
        <source>Finds several animals in the whole frame, with no detector. Slow without a GPU.</source>
        <translation>在整帧中查找多只动物，无需检测器。没有 GPU 时较慢。</translation>
    </message>
    <message>
        <source>A transformer on an HRNet-w32. It needs many frames, and is slow without a GPU.</source>
        <translation>基于 HRNet-w32 的 Transformer。需要很多帧，没有 GPU 时较慢。</translation>
    </message>
    <message>
        <source>The quickest of DeepLabCut&apos;s networks.</source>
        <translation>DeepLabCut 中最快的网络。</translation>
    </message>
    <message>
        <source>One of DeepLabCut&apos;s large networks. Slow to train without a GPU.</source>
        <translation>DeepLabCut 的大型网络之一。没有 GPU 时训练较慢。</translation>
    </message>
    <message>
        <source>A new %1 network cannot begin with that. Under Start from, choose ImageNet.</source>
        <translation>新的 %1 网络不能以此为起点。请在“起点”中选择 ImageNet。</translation>
    </message>
    <message>
        <source>A new %1 begins with a model that is built on %2, or with random weights. Choose one under Start from.</source>
        <translation>新的 %1 须以基于 %2 的模型或随机权重为起点。请在“起点”中选择。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; both stand for %3. Change one of them in the file.</source>
        <translation>“%1”和“%2”都对应 %3。请在文件中修改其中一个。</translation>
    </message>
    <message>
        <source>this table has none of your points (%1). Choose another.</source>
        <translation>此表不含您的任何点（%1）。请另选一个。</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 落在 %2 上</translation>
    </message>
    <message>
        <source>Some of your points lie on another of the model&apos;s than they teach: %1. If the table is right, leave it: training moves the model&apos;s points to yours.</source>
        <translation>您的部分点并未落在它们所训练的模型点上，而是落在了别的点上：%1。如果转换表无误，则无需改动：训练会将模型的点移向您的点。</translation>
    </message>
    <message>
        <source>Waiting for the jobs before it</source>
        <translation>正在等待前面的任务</translation>
    </message>
    <message>
        <source>Saving what it has learnt…</source>
        <translation>正在保存已学到的内容…</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在启动</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>剩余 %1</translation>
    </message>
    <message>
        <source>This training is unfinished. Resume goes on from where it was last saved.</source>
        <translation>此次训练尚未完成。点击“继续”可从上次保存处接着训练。</translation>
    </message>
    <message>
        <source>Stopped at step %1 of %2. Resume goes on from there.</source>
        <translation>已在第 %1/%2 步停止。点击“继续”可从此处接着训练。</translation>
    </message>
    <message>
        <source>%1 is ready, and in your list of models. Frames trained on: %2; held out: %3.</source>
        <translation>%1 已就绪，并已加入您的模型列表。训练帧数：%2；留出帧数：%3。</translation>
    </message>
    <message>
        <source>The training failed. %1 is as it was last saved.</source>
        <translation>训练失败。%1 保持上次保存时的状态。</translation>
    </message>
    <message>
        <source>The training failed.</source>
        <translation>训练失败。</translation>
    </message>
    <message>
        <source>Press Train to start. You can go on working meanwhile.</source>
        <translation>点击“训练”开始。其间您可以继续工作。</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步</translation>
    </message>
    <message>
        <source>Where your points fall</source>
        <translation>您的点的落点</translation>
    </message>
    <message>
        <source>Animals: %1</source>
        <translation>动物：%1</translation>
    </message>
    <message>
        <source>Your point</source>
        <translation>您的点</translation>
    </message>
    <message>
        <source>The model&apos;s point</source>
        <translation>模型的点</translation>
    </message>
    <message>
        <source>Paired</source>
        <translation>已配对</translation>
    </message>
    <message>
        <source>% of animals</source>
        <translation>动物占比（%）</translation>
    </message>
    <message>
        <source>Pair in the table</source>
        <translation>转换表中的配对</translation>
    </message>
    <message>
        <source>Training loss</source>
        <translation>训练损失</translation>
    </message>
    <message>
        <source>It should fall, then level off</source>
        <translation>应先下降，再趋于平稳</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>损失</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>姿态</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>检测器</translation>
    </message>
    <message>
        <source>%1, each step</source>
        <translation>%1，每步</translation>
    </message>
    <message>
        <source>%1, running mean</source>
        <translation>%1，滑动平均</translation>
    </message>
    <message>
        <source>Error on held-out frames</source>
        <translation>留出帧上的误差</translation>
    </message>
    <message>
        <source>px</source>
        <translation>px</translation>
    </message>
    <message>
        <source>%L1 px at step %2; lowest %L3 px at step %4</source>
        <translation>第 %2 步为 %L1 px；最低为第 %4 步的 %L3 px</translation>
    </message>
    <message>
        <source>Learns your points, and keeps the model&apos;s others as they are (memory replay). Ten frames can be enough.</source>
        <translation>学习您的点，同时保持模型的其他点不变（记忆回放）。十帧可能就够了。</translation>
    </message>
    <message>
        <source>Learns your points alone, so the model&apos;s others may drift or be lost (plain fine-tuning).</source>
        <translation>只学习您的点，模型的其他点可能漂移或丢失（普通微调）。</translation>
    </message>
    <message>
        <source>For another species or skeleton. The model has only your points, and needs more frames (transfer learning).</source>
        <translation>用于其他物种或骨架。模型只含您的点，需要更多帧（迁移学习）。</translation>
    </message>
    <message>
        <source>Adapting the model…</source>
        <translation>正在适配模型…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Analyzing…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>The analysis failed</source>
        <translation>分析失败</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Cannot be opened</source>
        <translation>无法打开</translation>
    </message>
    <message>
        <source>Analyzed, %1 labelled</source>
        <translation>已分析，已标注 %1 帧</translation>
    </message>
    <message>
        <source>%1 labelled</source>
        <translation>已标注 %1 帧</translation>
    </message>
    <message>
        <source>Analyzed</source>
        <translation>已分析</translation>
    </message>
    <message>
        <source>Not analyzed</source>
        <translation>未分析</translation>
    </message>
    <message>
        <source>Poses from a file</source>
        <translation>来自文件的姿态</translation>
    </message>
    <message>
        <source>Partly analyzed</source>
        <translation>已部分分析</translation>
    </message>
    <message>
        <source>%1 is no longer there. Its labels are safe.</source>
        <translation>%1 已不在原处。其标注完好。</translation>
    </message>
    <message>
        <source>%1 frames, without a video</source>
        <translation>%1 帧，无视频</translation>
    </message>
    <message>
        <source>Images: %1</source>
        <translation>图像：%1</translation>
    </message>
    <message>
        <source>%1 × %2 · %3 frames at %L4/s</source>
        <translation>%1 × %2 · %3 帧，%L4 帧/秒</translation>
    </message>
    <message>
        <source>Analyze</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Find poses with a model</source>
        <translation>用模型估计姿态</translation>
    </message>
    <message>
        <source>Place and correct points</source>
        <translation>放置和修正点</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Teach a model from your labels</source>
        <translation>用您的标注训练模型</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>评估</translation>
    </message>
    <message>
        <source>See how good a model is, and where it fails</source>
        <translation>查看模型的效果及出错之处</translation>
    </message>
    <message>
        <source>Ethograms, measures and figures</source>
        <translation>行为谱、指标和图表</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>Several cameras, 3D poses and bodies</source>
        <translation>多相机、3D 姿态和身体模型</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Find poses as a camera sees them</source>
        <translation>在相机拍摄的同时估计姿态</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>{ } 括起的对象</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;. Choose among: %2.</source>
        <translation>没有“%1”这项设置。可选：%2。</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>[ ] 括起的列表</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>引号括起的文本</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a number from 0 to a billion</source>
        <translation>0 到十亿之间的数</translation>
    </message>
    <message>
        <source>a whole number of 0 or more</source>
        <translation>不小于 0 的整数</translation>
    </message>
    <message>
        <source>a point, such as [120, 45]</source>
        <translation>一个点，如 [120, 45]</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>以下之一：%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2. Correct it.</source>
        <translation>“%1”必须是：%2。请更正。</translation>
    </message>
    <message>
        <source>a polygon with &quot;corners&quot;, or a circle with &quot;centre&quot; and &quot;radius&quot;</source>
        <translation>含 &quot;corners&quot; 的多边形，或含 &quot;centre&quot; 和 &quot;radius&quot; 的圆</translation>
    </message>
    <message>
        <source>a correction with &quot;limb&quot;, &quot;event&quot; and &quot;frame&quot;</source>
        <translation>含 &quot;limb&quot;、&quot;event&quot; 和 &quot;frame&quot; 的修正</translation>
    </message>
    <message>
        <source>these settings are from a newer Pugmark. Update Pugmark to use them.</source>
        <translation>这些设置来自较新版本的 Pugmark。请更新 Pugmark 后再使用。</translation>
    </message>
    <message>
        <source>lists of three keypoints, with the joint in the middle</source>
        <translation>各含三个关键点的列表，关节位于中间</translation>
    </message>
    <message>
        <source>Nose</source>
        <translation>鼻子</translation>
    </message>
    <message>
        <source>Left ear</source>
        <translation>左耳</translation>
    </message>
    <message>
        <source>Right ear</source>
        <translation>右耳</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>头部</translation>
    </message>
    <message>
        <source>Neck</source>
        <translation>颈部</translation>
    </message>
    <message>
        <source>Center</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>背部</translation>
    </message>
    <message>
        <source>Left hip</source>
        <translation>左髋</translation>
    </message>
    <message>
        <source>Right hip</source>
        <translation>右髋</translation>
    </message>
    <message>
        <source>Tail base</source>
        <translation>尾根</translation>
    </message>
    <message>
        <source>Tail tip</source>
        <translation>尾尖</translation>
    </message>
    <message>
        <source>Left fore limb</source>
        <translation>左前肢</translation>
    </message>
    <message>
        <source>Right fore limb</source>
        <translation>右前肢</translation>
    </message>
    <message>
        <source>Left hind limb</source>
        <translation>左后肢</translation>
    </message>
    <message>
        <source>Right hind limb</source>
        <translation>右后肢</translation>
    </message>
    <message>
        <source>The longest gap to fill must be 0 frames or more.</source>
        <translation>要填补的最长空缺不得小于 0 帧。</translation>
    </message>
    <message>
        <source>The median&apos;s window must be an odd number of frames, up to %1.</source>
        <translation>中位数窗口必须是奇数帧，且不超过 %1。</translation>
    </message>
    <message>
        <source>The Savitzky-Golay window must be an odd number of frames, up to %1.</source>
        <translation>Savitzky-Golay 窗口必须是奇数帧，且不超过 %1。</translation>
    </message>
    <message>
        <source>The Savitzky-Golay order must be from 0 to %1, and under its window.</source>
        <translation>Savitzky-Golay 阶数必须在 0 到 %1 之间，且小于其窗口。</translation>
    </message>
    <message>
        <source>The Butterworth filter needs the frame rate. Give it, or choose another.</source>
        <translation>Butterworth 滤波器需要帧率。请给出帧率，或另选滤波器。</translation>
    </message>
    <message>
        <source>The Butterworth cut-off must be above 0 and under half the frame rate, which is %1 Hz.</source>
        <translation>Butterworth 截止频率必须大于 0 且小于帧率的一半，即 %1 Hz。</translation>
    </message>
    <message>
        <source>The Butterworth order must be from 1 to %1.</source>
        <translation>Butterworth 阶数必须在 1 到 %1 之间。</translation>
    </message>
    <message>
        <source>The Kalman agility must be from 0.001 to 1000.</source>
        <translation>卡尔曼灵敏度必须在 0.001 到 1000 之间。</translation>
    </message>
    <message>
        <source>confidence of at least %1</source>
        <translation>置信度不低于 %1</translation>
    </message>
    <message>
        <source>gaps of up to %1 frames filled</source>
        <translation>填补不超过 %1 帧的空缺</translation>
    </message>
    <message>
        <source>median of %1 frames</source>
        <translation>%1 帧中位数</translation>
    </message>
    <message>
        <source>Savitzky-Golay of order %1 over %2 frames</source>
        <translation>%2 帧窗口的 %1 阶 Savitzky-Golay</translation>
    </message>
    <message>
        <source>zero-lag Butterworth of order %1 at %2 Hz</source>
        <translation>%2 Hz 的 %1 阶零相位 Butterworth</translation>
    </message>
    <message>
        <source>Kalman smoothing with agility %1</source>
        <translation>灵敏度为 %1 的卡尔曼平滑</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>正在滤波</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be both a limb and the reference. Choose a point on the trunk.</source>
        <translation>“%1”不能既是肢体又是参照点。请选择躯干上的点。</translation>
    </message>
    <message>
        <source>The paper&apos;s method filters at 3 Hz, so it needs a frame rate above 6. Give the frame rate, or choose the automatic method.</source>
        <translation>论文的方法以 3 Hz 滤波，因此帧率须高于 6。请给出帧率，或选择自动方法。</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>前伸量</translation>
    </message>
    <message>
        <source>Hull area</source>
        <translation>凸包面积</translation>
    </message>
    <message>
        <source>Distance travelled</source>
        <translation>移动距离</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>朝向</translation>
    </message>
    <message>
        <source>Turning rate</source>
        <translation>转向速率</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Coverage %1%</source>
        <translation>覆盖率 %1%</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>轨迹</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>停留分布</translation>
    </message>
    <message>
        <source>Footfalls</source>
        <translation>落足图</translation>
    </message>
    <message>
        <source>A bar is a stance</source>
        <translation>每个横条为一个支撑相</translation>
    </message>
    <message>
        <source>Mean ± SD of the strides</source>
        <translation>各步态周期的平均值 ± 标准差</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>步态周期</translation>
    </message>
    <message>
        <source>There is no keypoint &quot;%1&quot;. Choose among: %2.</source>
        <translation>没有关键点“%1”。可选：%2。</translation>
    </message>
    <message>
        <source>There is no animal &quot;%1&quot;. Choose among: %2.</source>
        <translation>没有动物“%1”。可选：%2。</translation>
    </message>
    <message>
        <source>this folder cannot be created. Choose a place where you may write.</source>
        <translation>无法创建此文件夹。请选择您有写入权限的位置。</translation>
    </message>
    <message>
        <source>there is no such file. Check the name and the folder.</source>
        <translation>没有此文件。请检查名称和文件夹。</translation>
    </message>
    <message>
        <source>this is not a regular file. Name a file instead.</source>
        <translation>这不是普通文件。请指定一个文件。</translation>
    </message>
    <message>
        <source>at %1 bytes it is over the limit of %2 for this kind of file. Check that it is the right file.</source>
        <translation>其大小为 %1 字节，超过了此类文件的上限 %2。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>cannot be read (%1). Check its permissions.</source>
        <translation>无法读取（%1）。请检查其权限。</translation>
    </message>
    <message>
        <source>line %1 holds a zero byte, so the file is damaged or is not text. Check that it is the right file, and copy it again from its source.</source>
        <translation>第 %1 行含有零字节，说明文件已损坏或不是文本。请确认文件是否正确，并从来源重新复制。</translation>
    </message>
    <message>
        <source>line %1 is over the limit of %2 bytes. Check that it is the right file.</source>
        <translation>第 %1 行超过了 %2 字节的上限。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>%1: line %2 is not UTF-8, so its encoding is taken to be Western European (Windows-1252). If names look wrong, save the file as UTF-8.</source>
        <translation>%1：第 %2 行不是 UTF-8，因此按西欧编码（Windows-1252）处理。如果名称显示有误，请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>From 1 to %1 animals can be matched across cameras, not %2. Say how many there are.</source>
        <translation>可跨相机匹配 1 到 %1 只动物，而不是 %2 只。请指定动物数量。</translation>
    </message>
    <message>
        <source>Writing meshes</source>
        <translation>正在写入网格</translation>
    </message>
    <message>
        <source>is missing. Fit the bodies again.</source>
        <translation>缺失。请重新拟合身体。</translation>
    </message>
    <message>
        <source>was written by a newer Pugmark. Update this one.</source>
        <translation>由较新版本的 Pugmark 写入。请更新当前版本。</translation>
    </message>
    <message>
        <source>is damaged, or is not a file of fitted bodies. Fit the bodies again.</source>
        <translation>已损坏，或不是拟合身体的文件。请重新拟合身体。</translation>
    </message>
    <message>
        <source>its first row must name these columns, once each: %1.</source>
        <translation>其第一行必须含有以下列名，且各出现一次：%1。</translation>
    </message>
    <message>
        <source>a cell is empty. Fill it in.</source>
        <translation>有单元格为空。请填写。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3.</source>
        <translation>“%1”不是 %2 到 %3 之间的数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>“%1”不是整数。</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>has no %1, which a body model needs. Choose the folder with the model&apos;s text files.</source>
        <translation>缺少身体模型所需的 %1。请选择含有模型文本文件的文件夹。</translation>
    </message>
    <message>
        <source>the first joint is the root, and its parent must be -1.</source>
        <translation>第一个关节是根关节，其父关节必须为 -1。</translation>
    </message>
    <message>
        <source>earlier joints</source>
        <translation>前序关节</translation>
    </message>
    <message>
        <source>a weight cannot be negative.</source>
        <translation>权重不能为负。</translation>
    </message>
    <message>
        <source>the weights of vertex %1 add up to %2, not 1. Normalise them and export again.</source>
        <translation>顶点 %1 的权重之和为 %2，而不是 1。请归一化后重新导出。</translation>
    </message>
    <message>
        <source>names in body_part_defs.txt</source>
        <translation>body_part_defs.txt 中的名称</translation>
    </message>
    <message>
        <source>is missing. It says where on the body each keypoint is: make it with the columns name, kind (vertex or joint) and index.</source>
        <translation>缺失。它用于说明各关键点在身体上的位置：请创建该文件，包含 name、kind（vertex 或 joint）和 index 列。</translation>
    </message>
    <message>
        <source>the kind must be vertex or joint, not &quot;%1&quot;.</source>
        <translation>kind 必须是 vertex 或 joint，而不是“%1”。</translation>
    </message>
    <message>
        <source>%1 is listed twice. Remove one.</source>
        <translation>%1 列出了两次。请删除其一。</translation>
    </message>
    <message>
        <source>a body can have at most %1 keypoints.</source>
        <translation>身体模型最多只能有 %1 个关键点。</translation>
    </message>
    <message>
        <source>a body needs three keypoints or more, at different places. Add some.</source>
        <translation>身体模型至少需要三个位置不同的关键点。请添加。</translation>
    </message>
    <message>
        <source>a stiffness cannot be negative. Use 0 for a joint that never turns.</source>
        <translation>刚度不能为负。从不转动的关节请用 0。</translation>
    </message>
    <message>
        <source>a body can have at most %1 anchor poses.</source>
        <translation>身体模型最多只能有 %1 个锚定姿态。</translation>
    </message>
    <message>
        <source>vertices</source>
        <translation>顶点</translation>
    </message>
    <message>
        <source>joints</source>
        <translation>关节</translation>
    </message>
    <message>
        <source>is not a folder. Choose the folder with the body model&apos;s text files.</source>
        <translation>不是文件夹。请选择含有身体模型文本文件的文件夹。</translation>
    </message>
    <message>
        <source>is not a COCO file: it needs lists of images and of annotations.</source>
        <translation>不是 COCO 文件：需要含有 images 和 annotations 列表。</translation>
    </message>
    <message>
        <source>annotation %1 belongs to no listed image. Export it again.</source>
        <translation>标注 %1 不属于任何列出的图像。请重新导出。</translation>
    </message>
    <message>
        <source>the segmentation of annotation %1 is neither polygons nor run lengths that fill its image. Export it again.</source>
        <translation>标注 %1 的分割既不是多边形，也不是覆盖整张图像的游程编码。请重新导出。</translation>
    </message>
    <message>
        <source>has no segmentations. Export it with masks.</source>
        <translation>不含分割。请连同掩膜一起导出。</translation>
    </message>
    <message>
        <source>the image &quot;%1&quot; needs a frame number in its file_name, and a width and a height of at most %2.</source>
        <translation>图像“%1”的 file_name 中须含帧号，且宽和高不得超过 %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are both frame %3. Give each camera a file of its own.</source>
        <translation>“%1”和“%2”都是第 %3 帧。请为每台相机单独提供一个文件。</translation>
    </message>
    <message>
        <source>the image &quot;%1&quot; needs an id of its own. Export it again.</source>
        <translation>图像“%1”需要唯一的 id。请重新导出。</translation>
    </message>
    <message>
        <source>A body can have at most %1 keypoints, and the poses have %2. Use triangulate instead.</source>
        <translation>身体模型最多只能有 %1 个关键点，而这些姿态有 %2 个。请改用 triangulate。</translation>
    </message>
    <message>
        <source>A body needs three keypoints that two cameras see together, and these poses have fewer. Check the calibration and the offsets, or lower the least confidence.</source>
        <translation>身体模型需要三个能被两台相机同时看到的关键点，而这些姿态中不足三个。请检查标定和偏移，或降低最低置信度。</translation>
    </message>
    <message>
        <source>These keypoints are left out of the body, since two cameras seldom or never see them together: %1.</source>
        <translation>以下关键点很少或从未被两台相机同时看到，因此未纳入身体模型：%1。</translation>
    </message>
    <message>
        <source>has more than the limit of %1 rows. Simplify the model.</source>
        <translation>超过了 %1 行的上限。请简化模型。</translation>
    </message>
    <message>
        <source>has %1 values, where every line needs %2.</source>
        <translation>有 %1 个值，而每行需要 %2 个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a usable number. Correct it.</source>
        <translation>“%1”不是可用的数值。请更正。</translation>
    </message>
    <message>
        <source>holds no numbers. Export it again.</source>
        <translation>不含任何数值。请重新导出。</translation>
    </message>
    <message>
        <source>%1 is not one of the %2, which count from 0 to %3.</source>
        <translation>%1 不是有效的编号（%2，从 0 到 %3）。</translation>
    </message>
    <message>
        <source>has %1 rows, but needs one for each of the %2 %3.</source>
        <translation>有 %1 行，但需要 %2 行，与%3一一对应。</translation>
    </message>
    <message>
        <source>Stopped while fitting the bodies. Nothing was written.</source>
        <translation>在拟合身体时停止。未写入任何内容。</translation>
    </message>
    <message>
        <source>Fitting bodies</source>
        <translation>正在拟合身体</translation>
    </message>
    <message>
        <source>has no frame number in its name. Rename or remove it.</source>
        <translation>名称中没有帧号。请将其重命名或移除。</translation>
    </message>
    <message>
        <source>holds no pictures. Choose the folder with one camera&apos;s masks.</source>
        <translation>不含图像。请选择存放某台相机掩膜的文件夹。</translation>
    </message>
    <message>
        <source>Stopped while finding the background. Nothing was written.</source>
        <translation>在提取背景时停止。未写入任何内容。</translation>
    </message>
    <message>
        <source>Finding the background</source>
        <translation>正在提取背景</translation>
    </message>
    <message>
        <source>has no readable frame. Copy it again.</source>
        <translation>没有可读取的帧。请重新复制。</translation>
    </message>
    <message>
        <source>is of %1 x %2 pixels, but its camera&apos;s pictures are of %3 x %4. Make it again at that size.</source>
        <translation>尺寸为 %1 x %2 像素，但其相机的图像为 %3 x %4。请按该尺寸重新生成。</translation>
    </message>
    <message>
        <source>%1: the first mask is numbered 1, and is used for the second frame, since frames count from 0. Renumber the masks if it shows the first.</source>
        <translation>%1：第一个掩膜的编号为 1，由于帧从 0 起计，它将用于第二帧。如果它对应的是第一帧，请为掩膜重新编号。</translation>
    </message>
    <message>
        <source>Stopped while matching the animals across the cameras.</source>
        <translation>在跨相机匹配动物时停止。</translation>
    </message>
    <message>
        <source>Matching animals</source>
        <translation>正在匹配动物</translation>
    </message>
    <message>
        <source>the file is empty. Download or copy it again.</source>
        <translation>文件为空。请重新下载或复制。</translation>
    </message>
    <message>
        <source>this is a PyTorch checkpoint or another ZIP archive, not a safetensors file. If it is a checkpoint, give it the ending .pt.</source>
        <translation>这是 PyTorch 检查点或其他 ZIP 压缩包，而非 safetensors 文件。如果是检查点，请将扩展名改为 .pt。</translation>
    </message>
    <message>
        <source>this is a safetensors file, not a PyTorch checkpoint. Give it the ending .safetensors.</source>
        <translation>这是 safetensors 文件，而非 PyTorch 检查点。请将扩展名改为 .safetensors。</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not the weights. Run `git lfs pull` in its repository, or download the file itself.</source>
        <translation>这是 Git LFS 指针，而非权重。请在其仓库中运行 `git lfs pull`，或下载文件本身。</translation>
    </message>
    <message>
        <source>this is a web page, not a checkpoint: probably the error or sign-in page of a failed download. Download the file again.</source>
        <translation>这是网页，而非检查点：很可能是下载失败时的错误页或登录页。请重新下载文件。</translation>
    </message>
    <message>
        <source>this looks like a TensorFlow model or its archive, as DeepLabCut 2 made them. Those are not supported; use a .pt checkpoint of DeepLabCut 3.</source>
        <translation>这似乎是 DeepLabCut 2 生成的 TensorFlow 模型或其压缩包。不支持此类模型；请使用 DeepLabCut 3 的 .pt 检查点。</translation>
    </message>
    <message>
        <source>this checkpoint is in the legacy format of PyTorch before 1.6. Load it in a current PyTorch and save it again with torch.save.</source>
        <translation>此检查点采用 PyTorch 1.6 之前的旧格式。请用新版 PyTorch 加载，再用 torch.save 重新保存。</translation>
    </message>
    <message>
        <source>this is an HDF5 file (poses, or a Keras model), not a checkpoint. Name a .pt file or a model folder.</source>
        <translation>这是 HDF5 文件（姿态或 Keras 模型），而非检查点。请指定 .pt 文件或模型文件夹。</translation>
    </message>
    <message>
        <source>this is a plain Python pickle, not a checkpoint. Name a .pt file or a model folder.</source>
        <translation>这是普通的 Python pickle 文件，而非检查点。请指定 .pt 文件或模型文件夹。</translation>
    </message>
    <message>
        <source>the file starts with nothing but zeros, as an unfinished copy does. Download or copy it again.</source>
        <translation>文件开头全是零，像是未复制完。请重新下载或复制。</translation>
    </message>
    <message>
        <source>this is not a checkpoint. Name a .pt file of DeepLabCut 3 or a model folder.</source>
        <translation>这不是检查点。请指定 DeepLabCut 3 的 .pt 文件或模型文件夹。</translation>
    </message>
    <message>
        <source>instruction %1 is unknown</source>
        <translation>未知的指令 %1</translation>
    </message>
    <message>
        <source>its protocol is newer than 5</source>
        <translation>其协议版本高于 5</translation>
    </message>
    <message>
        <source>a number is malformed</source>
        <translation>有数值格式错误</translation>
    </message>
    <message>
        <source>it contains itself, or nests deeper than the limit of %1</source>
        <translation>它包含自身，或嵌套深度超过上限 %1</translation>
    </message>
    <message>
        <source>it holds more values than the limit</source>
        <translation>所含的值的数量超过上限</translation>
    </message>
    <message>
        <source>an instruction lacks its operands</source>
        <translation>有指令缺少操作数</translation>
    </message>
    <message>
        <source>its pickled data is over the limit of %1 bytes. Check that it is the right file.</source>
        <translation>其 pickle 数据超过了 %1 字节的上限。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>its pickled data cannot be read (%1, at byte %2). The file is damaged or of another kind; download or copy it again.</source>
        <translation>无法读取其 pickle 数据（%1，位于第 %2 字节）。文件已损坏或属于其他类型；请重新下载或复制。</translation>
    </message>
    <message>
        <source>it ends too soon</source>
        <translation>数据过早结束</translation>
    </message>
    <message>
        <source>a string is malformed</source>
        <translation>有字符串格式错误</translation>
    </message>
    <message>
        <source>this safetensors file is damaged (%1). Download or copy it again.</source>
        <translation>此 safetensors 文件已损坏（%1）。请重新下载或复制。</translation>
    </message>
    <message>
        <source>this safetensors file is truncated: its end is missing. Download or copy it again.</source>
        <translation>此 safetensors 文件不完整：缺少结尾。请重新下载或复制。</translation>
    </message>
    <message>
        <source>the array &quot;%1&quot; has the unsupported type &quot;%2&quot;. Save the model as float32.</source>
        <translation>数组“%1”的类型“%2”不受支持。请将模型保存为 float32。</translation>
    </message>
    <message>
        <source>the shape of &quot;%1&quot; does not fit its data</source>
        <translation>“%1”的形状与其数据不符</translation>
    </message>
    <message>
        <source>its header is over the limit of %1 bytes</source>
        <translation>其文件头超过了 %1 字节的上限</translation>
    </message>
    <message>
        <source>its header is not JSON</source>
        <translation>其文件头不是 JSON</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is out of place</source>
        <translation>“%1”的位置不对</translation>
    </message>
    <message>
        <source>there are bytes after the last array</source>
        <translation>最后一个数组之后还有多余的字节</translation>
    </message>
    <message>
        <source>it holds more than the limit of %1 numbers. Check that it is a pose model.</source>
        <translation>所含数值超过了 %1 个的上限。请确认它是姿态模型。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds numbers too large for float16. Save the model as float32.</source>
        <translation>“%1”含有超出 float16 范围的数值。请将模型保存为 float32。</translation>
    </message>
    <message>
        <source>the tensor &quot;%1&quot; is of an unsupported sort (%2). Save the model with plain float32 tensors.</source>
        <translation>张量“%1”的类型不受支持（%2）。请用普通的 float32 张量保存模型。</translation>
    </message>
    <message>
        <source>the tensor &quot;%1&quot; has no storage</source>
        <translation>张量“%1”没有存储区</translation>
    </message>
    <message>
        <source>the tensor &quot;%1&quot; does not fit its storage</source>
        <translation>张量“%1”与其存储区不符</translation>
    </message>
    <message>
        <source>this is an archive of a TensorFlow model. Those are not supported; use a .pt checkpoint of DeepLabCut 3.</source>
        <translation>这是 TensorFlow 模型的压缩包。不支持此类模型；请使用 DeepLabCut 3 的 .pt 检查点。</translation>
    </message>
    <message>
        <source>this is a ZIP archive, but not a PyTorch checkpoint. If it holds one, unpack it and name the .pt file.</source>
        <translation>这是 ZIP 压缩包，但不是 PyTorch 检查点。如果其中含有检查点，请解压后指定 .pt 文件。</translation>
    </message>
    <message>
        <source>this is a TorchScript program, not a checkpoint of weights, and Pugmark runs no code from files. Use the snapshot that it was exported from.</source>
        <translation>这是 TorchScript 程序，而非权重检查点，Pugmark 不会运行文件中的代码。请使用导出它时所用的快照。</translation>
    </message>
    <message>
        <source>this checkpoint is big-endian, which is not supported. Save it again on a little-endian computer.</source>
        <translation>此检查点采用大端字节序，不受支持。请在小端字节序的计算机上重新保存。</translation>
    </message>
    <message>
        <source>this is DeepLabCut&apos;s legacy layout (weights under &quot;model_state_dict&quot;), which DeepLabCut 3 no longer loads either. Use the current superanimal_*.pt files.</source>
        <translation>这是 DeepLabCut 的旧版布局（权重位于 &quot;model_state_dict&quot; 下），DeepLabCut 3 也已不再加载。请使用当前的 superanimal_*.pt 文件。</translation>
    </message>
    <message>
        <source>it holds a whole Python object (%1) instead of named weights, and Pugmark runs no code from files. Save the model&apos;s state_dict() instead.</source>
        <translation>其中是完整的 Python 对象（%1）而非命名权重，Pugmark 不会运行文件中的代码。请改为保存模型的 state_dict()。</translation>
    </message>
    <message>
        <source>this PyTorch file holds no weights under the key &quot;model&quot;, so it is not a snapshot of DeepLabCut 3. Check that it is the right file.</source>
        <translation>此 PyTorch 文件的 &quot;model&quot; 键下没有权重，因此不是 DeepLabCut 3 的快照。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>a tensor has no proper name</source>
        <translation>有张量没有有效的名称</translation>
    </message>
    <message>
        <source>its tensors are over the limit of %1 numbers, or far larger than the file. Check that it is a pose model, and whole.</source>
        <translation>其张量超过了 %1 个数值的上限，或远大于文件本身。请确认它是完整的姿态模型。</translation>
    </message>
    <message>
        <source>the storage of &quot;%1&quot; has the wrong size</source>
        <translation>“%1”的存储区大小有误</translation>
    </message>
    <message>
        <source>two tensors are named &quot;%1&quot;</source>
        <translation>有两个张量都名为“%1”</translation>
    </message>
    <message>
        <source>this checkpoint is damaged (%1). Download or copy it again.</source>
        <translation>此检查点已损坏（%1）。请重新下载或复制。</translation>
    </message>
    <message>
        <source>this checkpoint is truncated: its end is missing, as after an interrupted download. Download or copy it again.</source>
        <translation>此检查点不完整：缺少结尾，像是下载曾被中断。请重新下载或复制。</translation>
    </message>
    <message>
        <source>its part %1 is missing</source>
        <translation>缺少 %1 部分</translation>
    </message>
    <message>
        <source>its part %1 is larger than it can be</source>
        <translation>其 %1 部分大得不合理</translation>
    </message>
    <message>
        <source>its part %1 fails its CRC check</source>
        <translation>其 %1 部分未通过 CRC 校验</translation>
    </message>
    <message>
        <source>its part %1 cannot be read whole</source>
        <translation>无法完整读取其 %1 部分</translation>
    </message>
    <message>
        <source>observation &quot;%1&quot;</source>
        <translation>观察“%1”</translation>
    </message>
    <message>
        <source>it has no frame rate, and is left out. Give one (--fps on the command line) to read it.</source>
        <translation>它没有帧率，已被排除。请给出帧率（命令行中用 --fps）以便读取。</translation>
    </message>
    <message>
        <source>it has several videos in a row. Its times are counted from the start of the first.</source>
        <translation>它含有多个连续的视频。其时间从第一个视频的开头算起。</translation>
    </message>
    <message>
        <source>event %1 lacks a time or a behaviour. Correct it in BORIS.</source>
        <translation>事件 %1 缺少时间或行为。请在 BORIS 中更正。</translation>
    </message>
    <message>
        <source>this JSON is not a BORIS project. Choose a .boris file, or a table of bouts.</source>
        <translation>此 JSON 不是 BORIS 项目。请选择 .boris 文件或片段表格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should be a first frame (from 1), a last frame and a behaviour. Correct it.</source>
        <translation>“%1”应为起始帧（从 1 起计）、结束帧和行为。请更正。</translation>
    </message>
    <message>
        <source>its features are not those that Pugmark measures. Train it again.</source>
        <translation>其特征与 Pugmark 测量的特征不同。请重新训练。</translation>
    </message>
    <message>
        <source>With one recording, parts of it are left out in turn. Expect less on other recordings.</source>
        <translation>只有一段录像时，会轮流留出其中的各部分。在其他录像上的效果可能较差。</translation>
    </message>
    <message>
        <source>no animal is seen in it. Check the tracks.</source>
        <translation>其中看不到动物。请检查跟踪结果。</translation>
    </message>
    <message>
        <source>%1 has one animal, but the classifier learnt from several.</source>
        <translation>%1 只有一只动物，但分类器是从多只动物中学习的。</translation>
    </message>
    <message>
        <source>%1: the frame rate is unknown, and is taken for the classifier&apos;s, %2. Give the real one.</source>
        <translation>%1：帧率未知，按分类器的帧率 %2 处理。请给出实际帧率。</translation>
    </message>
    <message>
        <source>it has no embedding. Train it with CEBRA.</source>
        <translation>它没有嵌入。请用 CEBRA 训练。</translation>
    </message>
    <message>
        <source>Testing on what was left out</source>
        <translation>正在用留出的数据测试</translation>
    </message>
    <message>
        <source>Without %1: %2</source>
        <translation>留出 %1：%2</translation>
    </message>
    <message>
        <source>The classifier learnt from a recording called %1, so its score there flatters.</source>
        <translation>分类器曾从名为 %1 的录像中学习，因此在该录像上的得分偏高。</translation>
    </message>
    <message>
        <source>the weights do not fit its features and behaviours</source>
        <translation>权重与其特征和行为不符</translation>
    </message>
    <message>
        <source>this is not a behaviour classifier. Choose one that Pugmark has trained.</source>
        <translation>这不是行为分类器。请选择由 Pugmark 训练的分类器。</translation>
    </message>
    <message>
        <source>the classifier is damaged: %1. Copy it again, or train it again.</source>
        <translation>分类器已损坏：%1。请重新复制或重新训练。</translation>
    </message>
    <message>
        <source>no scored behaviour was found in it. Choose a BORIS export or project, a Caltech annotation file, a table with the columns behavior, start_s and end_s (or start_frame and end_frame), or one with a frame column and a column of 0 and 1 for each behaviour.</source>
        <translation>其中未找到行为评分。请选择 BORIS 导出文件或项目、Caltech 标注文件、含 behavior、start_s 和 end_s（或 start_frame 和 end_frame）列的表格，或含 frame 列且每种行为各有一列 0 和 1 的表格。</translation>
    </message>
    <message>
        <source>it holds no scored behaviour. Check that it is the right file, and whole.</source>
        <translation>其中没有行为评分。请确认文件正确且完整。</translation>
    </message>
    <message>
        <source>this format holds one recording by one rater, and there are %1. Choose one, or write an interval table.</source>
        <translation>此格式只能容纳一位评分者对一段录像的评分，而现有 %1 份。请选择一份，或写为区间表格。</translation>
    </message>
    <message>
        <source>BORIS counts in seconds. Give the video&apos;s frame rate (--fps on the command line).</source>
        <translation>BORIS 以秒计时。请给出视频的帧率（命令行中用 --fps）。</translation>
    </message>
    <message>
        <source>There are no scored bouts to learn from. Score some first.</source>
        <translation>没有可供学习的已评分片段。请先评分。</translation>
    </message>
    <message>
        <source>A classifier learns at most %1 behaviours. Choose some.</source>
        <translation>分类器最多学习 %1 种行为。请选择其中一部分。</translation>
    </message>
    <message>
        <source>A classifier takes the general features or Sturman&apos;s.</source>
        <translation>分类器只能使用通用特征或 Sturman 特征。</translation>
    </message>
    <message>
        <source>%1: the frame rate is unknown, and is taken for %2. Give the real one.</source>
        <translation>%1：帧率未知，按 %2 处理。请给出实际帧率。</translation>
    </message>
    <message>
        <source>%1: %2% of the scored bouts lie outside its poses. Check the frame rate, and that the files belong together.</source>
        <translation>%1：%2% 的已评分片段超出了其姿态的范围。请检查帧率，并确认这些文件相互对应。</translation>
    </message>
    <message>
        <source>%1: no tracked animal (%3) is named in %2, so that is learnt for the group.</source>
        <translation>%1：%2 中未指明任何被跟踪的动物（%3），因此按整个群体学习。</translation>
    </message>
    <message>
        <source>%1: no tracked animal (%3) is named in %2, so that is left out.</source>
        <translation>%1：%2 中未指明任何被跟踪的动物（%3），已将其排除。</translation>
    </message>
    <message>
        <source>no animal is seen in the frames that were scored. Check that the poses and the scores belong together.</source>
        <translation>已评分的帧中看不到动物。请确认姿态与评分相互对应。</translation>
    </message>
    <message>
        <source>its scores do not say which of the tracked animals (%1) they are about. Give the subjects those names.</source>
        <translation>其评分未指明针对哪只被跟踪的动物（%1）。请用这些名称为对象命名。</translation>
    </message>
    <message>
        <source>Measuring features</source>
        <translation>正在测量特征</translation>
    </message>
    <message>
        <source>%1 frames have several behaviours, and count for the rarer one. For behaviours that happen together, train a classifier each.</source>
        <translation>有 %1 帧含多种行为，按较少见的行为计。对于同时发生的行为，请分别训练分类器。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under &quot;%2&quot; is neither 0 nor 1. A table with a row for each frame has a column of 0 and 1 for each behaviour, or names in a column called behavior.</source>
        <translation>“%2”下的“%1”既不是 0 也不是 1。每帧一行的表格应为每种行为设一列 0 和 1，或在名为 behavior 的列中给出名称。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no frame number. Correct it.</source>
        <translation>“%1”不是帧号。请更正。</translation>
    </message>
    <message>
        <source>frame %1 is repeated or out of order. Sort the rows, with one for each frame.</source>
        <translation>第 %1 帧重复或顺序有误。请将各行排序，每帧一行。</translation>
    </message>
    <message>
        <source>it has more cells than there are titles. Put text or numbers that hold the separator in quotation marks.</source>
        <translation>单元格数多于列标题数。请给含有分隔符的文本或数字加上引号。</translation>
    </message>
    <message>
        <source>it is taken for a row of totals, and is left out.</source>
        <translation>此行被视为合计行，已排除。</translation>
    </message>
    <message>
        <source>it names no behaviour, and is left out.</source>
        <translation>此行未指明行为，已排除。</translation>
    </message>
    <message>
        <source>%1: its times are whole numbers with no unit, and are taken for seconds. If they are frames, call the columns start_frame and end_frame.</source>
        <translation>%1：其时间是不带单位的整数，按秒处理。如果是帧，请将列命名为 start_frame 和 end_frame。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under &quot;%2&quot; has another decimal mark than the numbers before it. Use one throughout.</source>
        <translation>“%2”下的“%1”所用的小数点与之前的数字不同。请统一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under &quot;%2&quot; is not a number. Correct it.</source>
        <translation>“%2”下的“%1”不是数字。请更正。</translation>
    </message>
    <message>
        <source>there is nothing under &quot;%1&quot;. Fill it in, or remove the row.</source>
        <translation>“%1”下没有内容。请填写，或删除该行。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; goes on in another video. Its times are counted from the start of the first.</source>
        <translation>“%1”延续到另一个视频。其时间从第一个视频的开头算起。</translation>
    </message>
    <message>
        <source>the bout ends at %1, before it starts at %2. Correct it.</source>
        <translation>片段的结束 %1 早于其开始 %2。请更正。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be thousands or a fraction. Write frames with digits only.</source>
        <translation>“%1”既可能含千位分隔符，也可能是小数。帧号请只用数字书写。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of START, STOP and POINT. Correct it.</source>
        <translation>“%1”不是 START、STOP 或 POINT。请更正。</translation>
    </message>
    <message>
        <source>two columns are called &quot;%1&quot;. Rename or remove one.</source>
        <translation>有两列都名为“%1”。请重命名或删除其一。</translation>
    </message>
    <message>
        <source>line %1: this is not a valid JSON object. Check that it is the right file, and the commas, brackets and quotation marks there.</source>
        <translation>第 %1 行：这不是有效的 JSON 对象。请确认文件是否正确，并检查该处的逗号、括号和引号。</translation>
    </message>
    <message>
        <source>its &quot;version&quot; is missing or wrong. Set it to %1.</source>
        <translation>其 &quot;version&quot; 缺失或有误。请设为 %1。</translation>
    </message>
    <message>
        <source>it has format version %1, from a newer Pugmark. Update Pugmark.</source>
        <translation>其格式版本为 %1，来自较新版本的 Pugmark。请更新 Pugmark。</translation>
    </message>
    <message>
        <source>There is too little to learn from: it takes frames with a behaviour and frames without it. Score more, in more than one place.</source>
        <translation>可供学习的内容太少：既需要有某种行为的帧，也需要没有该行为的帧。请在多处进行更多评分。</translation>
    </message>
    <message>
        <source>Learning the embedding</source>
        <translation>正在学习嵌入</translation>
    </message>
    <message>
        <source>Training the classifier</source>
        <translation>正在训练分类器</translation>
    </message>
    <message>
        <source>The embedding needs a step, a batch of 2 and a learning rate above 0, at least.</source>
        <translation>嵌入至少需要 1 步、批大小为 2，且学习率大于 0。</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1必须在 %2 到 %3 之间。</translation>
    </message>
    <message>
        <source>The number of components</source>
        <translation>分量数</translation>
    </message>
    <message>
        <source>The perplexity</source>
        <translation>困惑度</translation>
    </message>
    <message>
        <source>The bandwidth</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>The number of frames on the map</source>
        <translation>图谱上的帧数</translation>
    </message>
    <message>
        <source>The number of examples</source>
        <translation>示例数</translation>
    </message>
    <message>
        <source>The recordings have different keypoints. Map those of one skeleton together.</source>
        <translation>各录像的关键点不同。请只将骨架相同的录像放在同一图谱中。</translation>
    </message>
    <message>
        <source>Placing the frames</source>
        <translation>正在排布各帧</translation>
    </message>
    <message>
        <source>A posture map needs at least %1 frames in which the animal is seen, and there are %2.</source>
        <translation>姿势图谱至少需要 %1 个能看到动物的帧，而现在只有 %2 个。</translation>
    </message>
    <message>
        <source>The posture never changes, so there is nothing to map.</source>
        <translation>姿势始终不变，因此无法生成图谱。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one of %2.</source>
        <translation>“%1”必须是 %2 之一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no setting of this kind of rule, or has the wrong type of value. Correct or remove it.</source>
        <translation>“%1”不是此类规则的设置，或其值的类型有误。请更正或删除。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is needed, as its default is in body lengths. Add it.</source>
        <translation>需要给出“%1”，因为其默认值以体长计。请添加。</translation>
    </message>
    <message>
        <source>The body moves faster than the speed.</source>
        <translation>身体移动快于该速度。</translation>
    </message>
    <message>
        <source>The body stays slower than the speed; the head may move.</source>
        <translation>身体始终慢于该速度；头部可以活动。</translation>
    </message>
    <message>
        <source>Most points of head and trunk stay slower than the speed.</source>
        <translation>头部和躯干的大多数点始终慢于该速度。</translation>
    </message>
    <message>
        <source>The body turns faster than the rate.</source>
        <translation>身体转动快于该速率。</translation>
    </message>
    <message>
        <source>The body is in the zone.</source>
        <translation>身体位于区域内。</translation>
    </message>
    <message>
        <source>The nose is near the zone, and the head points at it.</source>
        <translation>鼻子靠近区域，且头部朝向它。</translation>
    </message>
    <message>
        <source>It moves towards the other animal, and the gap closes.</source>
        <translation>向另一只动物移动，且间距缩小。</translation>
    </message>
    <message>
        <source>It moves away from the other animal, and the gap opens.</source>
        <translation>远离另一只动物，且间距增大。</translation>
    </message>
    <message>
        <source>Its nose is at the other animal&apos;s nose.</source>
        <translation>鼻子贴近另一只动物的鼻子。</translation>
    </message>
    <message>
        <source>Its nose is at the other animal&apos;s trunk.</source>
        <translation>鼻子贴近另一只动物的躯干。</translation>
    </message>
    <message>
        <source>Its nose is at the other animal&apos;s tail base.</source>
        <translation>鼻子贴近另一只动物的尾根。</translation>
    </message>
    <message>
        <source>It moves close behind the other animal, the same way.</source>
        <translation>紧跟在另一只动物后面同向移动。</translation>
    </message>
    <message>
        <source>body lengths</source>
        <translation>体长</translation>
    </message>
    <message>
        <source>scale units</source>
        <translation>比例尺单位</translation>
    </message>
    <message>
        <source>Slower than</source>
        <translation>慢于</translation>
    </message>
    <message>
        <source>Faster than</source>
        <translation>快于</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/秒</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>距离不超过</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/秒</translation>
    </message>
    <message>
        <source>Angle at most</source>
        <translation>最大角度</translation>
    </message>
    <message>
        <source>Shortest bout</source>
        <translation>最短片段</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Bridge breaks</source>
        <translation>合并间断</translation>
    </message>
    <message>
        <source>There are more than %1 rules. Remove some.</source>
        <translation>规则超过了 %1 条。请删除一些。</translation>
    </message>
    <message>
        <source>A rule has no name. Name it after its behaviour.</source>
        <translation>有规则没有名称。请以其行为命名。</translation>
    </message>
    <message>
        <source>In the rule &quot;%1&quot;, %2 must be from 0 to %3.</source>
        <translation>在规则“%1”中，%2 必须在 0 到 %3 之间。</translation>
    </message>
    <message>
        <source>it has no list of &quot;rules&quot;. Check that it is the right file.</source>
        <translation>其中没有 &quot;rules&quot; 列表。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>rule %1: %2</source>
        <translation>规则 %1：%2</translation>
    </message>
    <message>
        <source>no keypoint is known as &quot;%1&quot;. Say which it is among the body parts.</source>
        <translation>没有关键点被识别为“%1”。请在身体部位中指定。</translation>
    </message>
    <message>
        <source>it needs a scale. Set one, or use body lengths.</source>
        <translation>它需要比例尺。请设置比例尺，或改用体长。</translation>
    </message>
    <message>
        <source>one keypoint gives no body length. Use pixels, or set a scale.</source>
        <translation>仅凭一个关键点无法得到体长。请改用像素，或设置比例尺。</translation>
    </message>
    <message>
        <source>there is no zone called &quot;%1&quot;. Draw it.</source>
        <translation>没有名为“%1”的区域。请先绘制。</translation>
    </message>
    <message>
        <source>the keypoints&apos; names do not tell which way the animal faces. Say which are its nose and tail base among the body parts.</source>
        <translation>无法从关键点的名称判断动物的朝向。请在身体部位中指定鼻子和尾根。</translation>
    </message>
    <message>
        <source>%1: the frame rate is unknown, so the rules reckon with %2 frames a second. Give the real one.</source>
        <translation>%1：帧率未知，因此规则按每秒 %2 帧计算。请给出实际帧率。</translation>
    </message>
    <message>
        <source>Applying the rules</source>
        <translation>正在应用规则</translation>
    </message>
    <message>
        <source>%1: the rule &quot;%2&quot; is left out: %3</source>
        <translation>%1：规则“%2”已排除：%3</translation>
    </message>
    <message>
        <source>%1: further warnings about this file are not shown.</source>
        <translation>%1：不再显示有关此文件的其他警告。</translation>
    </message>
    <message>
        <source>it was scored at %1 frames a second, but is read at %2. Check the frame rate.</source>
        <translation>评分时的帧率为每秒 %1 帧，但现在按 %2 读取。请检查帧率。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are read as two behaviours. If they are one, spell them alike.</source>
        <translation>“%1”和“%2”被读作两种行为。如果是同一种，请统一拼写。</translation>
    </message>
    <message>
        <source>one recording has more than %1 kinds of behaviour. Check that the columns have the right titles.</source>
        <translation>有一段录像的行为超过 %1 种。请检查各列的标题是否正确。</translation>
    </message>
    <message>
        <source>%1 is no frame number. Frames are whole numbers from 0 to %2, without a mark between the thousands.</source>
        <translation>%1 不是帧号。帧号是 0 到 %2 之间的整数，不含千位分隔符。</translation>
    </message>
    <message>
        <source>the times are in seconds, and the file gives no frame rate. Give the video&apos;s frame rate (--fps on the command line).</source>
        <translation>时间以秒计，而文件未给出帧率。请给出视频的帧率（命令行中用 --fps）。</translation>
    </message>
    <message>
        <source>%1 s is not a time in a video. Times count from its start.</source>
        <translation>%1 秒不是视频中的时间。时间从视频开头算起。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stops without having started, and is left out.</source>
        <translation>“%1”只有结束而没有开始，已排除。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stops before it starts. Sort the rows by time.</source>
        <translation>“%1”的结束早于开始。请按时间对各行排序。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; starts at %2 s and never stops, so that bout is left out.</source>
        <translation>“%1”在 %2 秒开始后始终未结束，该片段已排除。</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Social behaviour</source>
        <translation>社交行为</translation>
    </message>
    <message>
        <source>%1: the zone &quot;%2&quot; is left out, as there is no point &quot;%3&quot;. Set its &quot;point&quot; to one of %4.</source>
        <translation>%1：没有点“%3”，因此区域“%2”已排除。请将其 &quot;point&quot; 设为 %4 之一。</translation>
    </message>
    <message>
        <source>%1: wagging is unknown, as it is judged over %2 s and the recording is shorter.</source>
        <translation>%1：摆尾需根据 %2 秒的数据判断，而录像不够长，因此结果未知。</translation>
    </message>
    <message>
        <source>%1: social behaviour is left out, as there are more than %2 animals.</source>
        <translation>%1：动物多于 %2 只，因此不分析社交行为。</translation>
    </message>
    <message>
        <source>%1: social behaviour is left out, as the names of the points do not tell head and trunk. Name nose and tail_base under &quot;roles&quot;.</source>
        <translation>%1：无法从点的名称判断头部和躯干，因此不分析社交行为。请在 &quot;roles&quot; 下指定 nose 和 tail_base。</translation>
    </message>
    <message>
        <source>no animal is seen in 3D. Check the calibration and the poses.</source>
        <translation>3D 中看不到动物。请检查标定和姿态。</translation>
    </message>
    <message>
        <source>%1: no points tell left from right, so z is taken to be up. If it is not, set &quot;up&quot;.</source>
        <translation>%1：没有可区分左右的点，因此以 z 为向上方向。如果不是，请设置 &quot;up&quot;。</translation>
    </message>
    <message>
        <source>%1 has other animals, points or frames than %2, so it is not used. Fit the body again.</source>
        <translation>%1 的动物、点或帧与 %2 不同，因此未使用。请重新拟合身体。</translation>
    </message>
    <message>
        <source>the names of its points do not tell the ends of the trunk, which postures need. Name nose and tail_base under &quot;roles&quot;.</source>
        <translation>无法从点的名称判断躯干的两端，而姿势分析需要它们。请在 &quot;roles&quot; 下指定 nose 和 tail_base。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no setting here, or has the wrong type of value. Correct or remove it.</source>
        <translation>“%1”不是此处的设置，或其值的类型有误。请更正或删除。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be three numbers, as in [0, 0, 1].</source>
        <translation>“%1”必须是三个数，如 [0, 0, 1]。</translation>
    </message>
    <message>
        <source>Body length</source>
        <translation>体长</translation>
    </message>
    <message>
        <source>Contact within</source>
        <translation>接触距离</translation>
    </message>
    <message>
        <source>Apart beyond</source>
        <translation>分离距离</translation>
    </message>
    <message>
        <source>Approach window</source>
        <translation>接近时间窗</translation>
    </message>
    <message>
        <source>Mounting pitch</source>
        <translation>爬跨俯仰角</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>度</translation>
    </message>
    <message>
        <source>Mounting overlap</source>
        <translation>爬跨重叠度</translation>
    </message>
    <message>
        <source>Trunk radius</source>
        <translation>躯干半径</translation>
    </message>
    <message>
        <source>Wagging power</source>
        <translation>摆尾功率</translation>
    </message>
    <message>
        <source>rad²/Hz</source>
        <translation>rad²/Hz</translation>
    </message>
    <message>
        <source>Slowest wag</source>
        <translation>最低摆尾频率</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Wagging window</source>
        <translation>摆尾时间窗</translation>
    </message>
    <message>
        <source>Spectrum segment</source>
        <translation>频谱分段</translation>
    </message>
    <message>
        <source>Posture bandwidth</source>
        <translation>姿势带宽</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be from %2 to %3.</source>
        <translation>“%1”必须在 %2 到 %3 之间。</translation>
    </message>
    <message>
        <source>&quot;apart&quot; must be at least as far as &quot;contact&quot;.</source>
        <translation>&quot;apart&quot; 不得小于 &quot;contact&quot;。</translation>
    </message>
    <message>
        <source>&quot;up&quot; must be a direction, as in [0, 0, 1].</source>
        <translation>&quot;up&quot; 必须是一个方向，如 [0, 0, 1]。</translation>
    </message>
    <message>
        <source>There are more than %1 zones or posture names. Remove some.</source>
        <translation>区域或姿势名称超过了 %1 个。请删除一些。</translation>
    </message>
    <message>
        <source>A zone has no name. Name it after its behaviour.</source>
        <translation>有区域没有名称。请以其行为命名。</translation>
    </message>
    <message>
        <source>The radius or size of the zone &quot;%1&quot; must be above 0.</source>
        <translation>区域“%1”的半径或尺寸必须大于 0。</translation>
    </message>
    <message>
        <source>Each of &quot;posture_names&quot; needs a &quot;name&quot; and a &quot;frame&quot;.</source>
        <translation>&quot;posture_names&quot; 的每一项都需要 &quot;name&quot; 和 &quot;frame&quot;。</translation>
    </message>
    <message>
        <source>it holds no settings for behaviour in 3D. Check that it is the right file.</source>
        <translation>其中没有 3D 行为的设置。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>Tail angle</source>
        <translation>尾巴角度</translation>
    </message>
    <message>
        <source>Sturman&apos;s features need a keypoint called %1 (or %2). Use the general features, which suit any skeleton.</source>
        <translation>Sturman 特征需要名为 %1（或 %2）的关键点。请改用适合任何骨架的通用特征。</translation>
    </message>
    <message>
        <source>Laying out the map</source>
        <translation>正在构建图谱</translation>
    </message>
    <message>
        <source>%1 does not fit the features</source>
        <translation>%1 与特征不符</translation>
    </message>
    <message>
        <source>Classifying frames</source>
        <translation>正在对帧分类</translation>
    </message>
    <message>
        <source>a table of errors replaces only another such table. Choose another name.</source>
        <translation>误差表只能替换同类表格。请换一个名称。</translation>
    </message>
    <message>
        <source>Of the direction from the neck, or from between the ears, to the nose.</source>
        <translation>从颈部（或两耳之间）指向鼻子的方向的误差。</translation>
    </message>
    <message>
        <source>Of the direction from the tail base to the neck, or to between the ears.</source>
        <translation>从尾根指向颈部（或两耳之间）的方向的误差。</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>The model learnt from training pictures. Validation pictures chose its best state. It never saw test pictures.</source>
        <translation>模型从训练图像中学习；验证图像用于选出其最佳状态；测试图像则是它从未见过的。</translation>
    </message>
    <message>
        <source>Mean error, px</source>
        <translation>平均误差（px）</translation>
    </message>
    <message>
        <source>From label to prediction, whatever the confidence.</source>
        <translation>从标注到预测的距离，不论置信度高低。</translation>
    </message>
    <message>
        <source>Median error, px</source>
        <translation>误差中位数（px）</translation>
    </message>
    <message>
        <source>Half of the errors are smaller.</source>
        <translation>一半的误差小于此值。</translation>
    </message>
    <message>
        <source>RMSE, px</source>
        <translation>RMSE（px）</translation>
    </message>
    <message>
        <source>The root of the mean squared error. Large errors weigh more.</source>
        <translation>均方误差的平方根。较大的误差权重更高。</translation>
    </message>
    <message>
        <source>Normalised error</source>
        <translation>归一化误差</translation>
    </message>
    <message>
        <source>The error divided by the distance from nose to tail base, or from the side, from nose to eye.</source>
        <translation>误差除以鼻子到尾根的距离；侧视时除以鼻子到眼睛的距离。</translation>
    </message>
    <message>
        <source>OKS mAP</source>
        <translation>OKS mAP</translation>
    </message>
    <message>
        <source>COCO&apos;s score for whole poses, from 0 to 1. Higher is better.</source>
        <translation>COCO 对整体姿态的评分，范围 0 到 1，越高越好。</translation>
    </message>
    <message>
        <source>OKS mAR</source>
        <translation>OKS mAR</translation>
    </message>
    <message>
        <source>COCO&apos;s share of the animals that were found with a good pose.</source>
        <translation>COCO 指标：被找到且姿态良好的动物所占的比例。</translation>
    </message>
    <message>
        <source>PCK</source>
        <translation>PCK</translation>
    </message>
    <message>
        <source>Points within a tenth of the diagonal of their animal&apos;s labels.</source>
        <translation>误差在该动物标注范围对角线十分之一以内的点。</translation>
    </message>
    <message>
        <source>Within 8% of body length</source>
        <translation>体长的 8% 以内</translation>
    </message>
    <message>
        <source>Body length is the longest from nose to tail base in each video.</source>
        <translation>体长取各视频中鼻子到尾根的最大距离。</translation>
    </message>
    <message>
        <source>Head angle error, degrees</source>
        <translation>头部角度误差（度）</translation>
    </message>
    <message>
        <source>Head within 10 degrees</source>
        <translation>头部误差在 10 度以内</translation>
    </message>
    <message>
        <source>Body angle error, degrees</source>
        <translation>身体角度误差（度）</translation>
    </message>
    <message>
        <source>Body within 10 degrees</source>
        <translation>身体误差在 10 度以内</translation>
    </message>
    <message>
        <source>Missed animals</source>
        <translation>漏检的动物</translation>
    </message>
    <message>
        <source>Labelled, but not found. They have no error, and count as wrong in the shares.</source>
        <translation>已标注但未找到。它们没有误差值，在各占比中计为错误。</translation>
    </message>
    <message>
        <source>Extra animals</source>
        <translation>多检的动物</translation>
    </message>
    <message>
        <source>Found, but not labelled.</source>
        <translation>已找到但未标注。</translation>
    </message>
    <message>
        <source>Training pictures (%1)</source>
        <translation>训练图像（%1）</translation>
    </message>
    <message>
        <source>Validation pictures (%1)</source>
        <translation>验证图像（%1）</translation>
    </message>
    <message>
        <source>Test pictures (%1)</source>
        <translation>测试图像（%1）</translation>
    </message>
    <message>
        <source>Labelled pictures (%1)</source>
        <translation>已标注图像（%1）</translation>
    </message>
    <message>
        <source>no point to compare</source>
        <translation>没有可比较的点</translation>
    </message>
    <message>
        <source>%1 px, most at %2</source>
        <translation>%1 px，%2 处最大</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>%1: model</source>
        <translation>%1：模型</translation>
    </message>
    <message>
        <source>%1: baseline</source>
        <translation>%1：基线</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基线</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Mean px</source>
        <translation>平均值 px</translation>
    </message>
    <message>
        <source>Median px</source>
        <translation>中位数 px</translation>
    </message>
    <message>
        <source>RMSE px</source>
        <translation>RMSE px</translation>
    </message>
    <message>
        <source>Normalised</source>
        <translation>归一化</translation>
    </message>
    <message>
        <source>Within 8%</source>
        <translation>8% 以内</translation>
    </message>
    <message>
        <source>Baseline: mean px</source>
        <translation>基线：平均值 px</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Median drift px</source>
        <translation>漂移中位数 px</translation>
    </message>
    <message>
        <source>Dropped before</source>
        <translation>之前丢失</translation>
    </message>
    <message>
        <source>Dropped after</source>
        <translation>之后丢失</translation>
    </message>
    <message>
        <source>Confidence before</source>
        <translation>之前的置信度</translation>
    </message>
    <message>
        <source>Confidence after</source>
        <translation>之后的置信度</translation>
    </message>
    <message>
        <source>%1: mean error %2 px, against the baseline&apos;s %3 px.</source>
        <translation>%1：平均误差 %2 px，基线为 %3 px。</translation>
    </message>
    <message>
        <source>%1: mean error %2 px.</source>
        <translation>%1：平均误差 %2 px。</translation>
    </message>
    <message>
        <source>That leaves out the animals it missed: %1 of %2.</source>
        <translation>其中不含漏检的动物：%2 只中的 %1 只。</translation>
    </message>
    <message>
        <source>The model learnt from these very pictures, so label a few more for a fair test.</source>
        <translation>模型正是从这些图像中学习的，请再标注几张以便公平测试。</translation>
    </message>
    <message>
        <source>So few pictures are only a rough guide.</source>
        <translation>图像太少，结果仅供粗略参考。</translation>
    </message>
    <message>
        <source>No animal found</source>
        <translation>未找到动物</translation>
    </message>
    <message>
        <source>Misses more animals</source>
        <translation>漏检更多动物</translation>
    </message>
    <message>
        <source>Finds more animals</source>
        <translation>找到更多动物</translation>
    </message>
    <message>
        <source>Error %1 px</source>
        <translation>误差 %1 px</translation>
    </message>
    <message>
        <source>The same error</source>
        <translation>误差相同</translation>
    </message>
    <message>
        <source>Error %1% lower</source>
        <translation>误差降低 %1%</translation>
    </message>
    <message>
        <source>Error %1% higher</source>
        <translation>误差升高 %1%</translation>
    </message>
    <message>
        <source>No cut-off is suggested: there are no confidences to go by.</source>
        <translation>无建议阈值：没有可依据的置信度。</translation>
    </message>
    <message>
        <source>No cut-off is suggested, as there is little to cut off.</source>
        <translation>无建议阈值：几乎没有需要剔除的点。</translation>
    </message>
    <message>
        <source>No cut-off is suggested, as confidence does not tell right from wrong here.</source>
        <translation>无建议阈值：此处的置信度无法区分对错。</translation>
    </message>
    <message>
        <source>Wrong points: %1 of %2.</source>
        <translation>错误的点：%1/%2。</translation>
    </message>
    <message>
        <source>Suggested cut-off: %1. It keeps %2 of the right points and %3 of the wrong ones, with a mean error of %4 px.</source>
        <translation>建议阈值：%1。它保留 %2 的正确点和 %3 的错误点，平均误差为 %4 px。</translation>
    </message>
    <message>
        <source>Nothing to check for forgetting: the two share no keypoint that went without labels.</source>
        <translation>无需检查遗忘：两者没有共同的无标注关键点。</translation>
    </message>
    <message>
        <source>Keypoints without labels (%1) moved by a median of %2 px. Dropped points: %3 before and %4 after, of %5.</source>
        <translation>无标注关键点（%1）的位移中位数为 %2 px。丢失的点：之前 %3 个，之后 %4 个，共 %5 个。</translation>
    </message>
    <message>
        <source>missed animals: %1</source>
        <translation>漏检的动物：%1</translation>
    </message>
    <message>
        <source>animals that only one sees: %1</source>
        <translation>仅一方找到的动物：%1</translation>
    </message>
    <message>
        <source>%1 and %2 look swapped</source>
        <translation>%1 和 %2 似乎互换了</translation>
    </message>
    <message>
        <source>%1 is out of place on the body</source>
        <translation>%1 在身体上的位置不对</translation>
    </message>
    <message>
        <source>%1 is far from a confident prediction</source>
        <translation>%1 与高置信度的预测相距很远</translation>
    </message>
    <message>
        <source>it is not clear which labels these poses belong to. Name their video or folder with --video. The labels are on: %1</source>
        <translation>无法确定这些姿态对应哪些标注。请用 --video 指定其视频或文件夹。标注位于：%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name %2 different labels. Choose among %3.</source>
        <translation>“%1”没有给出 %2 个不同的标注点。请从 %3 中选择。</translation>
    </message>
    <message>
        <source>this is not a COCO keypoints file: it has no list &quot;%1&quot;. Choose one that has images, annotations and categories.</source>
        <translation>这不是 COCO 关键点文件：缺少“%1”列表。请选择含有 images、annotations 和 categories 的文件。</translation>
    </message>
    <message>
        <source>keypoint %1 of a category (&quot;%2&quot;) needs a name of its own, among at most %3. Correct the list.</source>
        <translation>某个类别的关键点 %1（“%2”）需要唯一的名称，且总数不得超过 %3。请更正该列表。</translation>
    </message>
    <message>
        <source>none of its categories names keypoints. Export the labels as COCO keypoints.</source>
        <translation>其所有类别均未列出关键点。请将标注导出为 COCO 关键点。</translation>
    </message>
    <message>
        <source>%1: links of a skeleton that are not two keypoint numbers are left out (%2 of them).</source>
        <translation>%1：骨架中不是由两个关键点编号构成的连线已排除（共 %2 条）。</translation>
    </message>
    <message>
        <source>each of its individuals needs a name of its own. Correct the list.</source>
        <translation>每个个体都需要唯一的名称。请更正该列表。</translation>
    </message>
    <message>
        <source>image %1 of the list needs a file_name and an id of its own. Give it both.</source>
        <translation>列表中的图像 %1 需要 file_name 和唯一的 id。请补全。</translation>
    </message>
    <message>
        <source>annotation %1 of the list</source>
        <translation>列表中的标注 %1</translation>
    </message>
    <message>
        <source>its image_id or category_id is not in the file. Correct it, or delete the annotation.</source>
        <translation>文件中没有其 image_id 或 category_id。请更正，或删除该标注。</translation>
    </message>
    <message>
        <source>its keypoints should be %1 numbers without quotation marks: x, y and a flag for each point. Correct them.</source>
        <translation>其 keypoints 应为 %1 个不带引号的数：每个点的 x、y 和标志。请更正。</translation>
    </message>
    <message>
        <source>its track_id should number one of the file&apos;s individuals, from 0, once in an image. Correct it, or delete &quot;pugmark&quot; from &quot;info&quot;.</source>
        <translation>其 track_id 应为文件中某个个体的编号（从 0 起计），且在一张图像中只出现一次。请更正，或从 &quot;info&quot; 中删除 &quot;pugmark&quot;。</translation>
    </message>
    <message>
        <source>line %1 opens a quotation mark that is never closed. Close or remove it.</source>
        <translation>第 %1 行的引号没有闭合。请将其闭合或删除。</translation>
    </message>
    <message>
        <source>this header row is named &quot;%1&quot;. Name it individuals or bodyparts.</source>
        <translation>此表头行名为“%1”。请改为 individuals 或 bodyparts。</translation>
    </message>
    <message>
        <source>this is not a DeepLabCut table: its first column does not start with scorer, bodyparts and coords. Choose a file that has these header rows.</source>
        <translation>这不是 DeepLabCut 表格：其第一列不以 scorer、bodyparts 和 coords 开头。请选择含有这些表头行的文件。</translation>
    </message>
    <message>
        <source>it is over the limit of %1 columns. Split the table.</source>
        <translation>超过了 %1 列的上限。请拆分表格。</translation>
    </message>
    <message>
        <source>the header row coords, with x and y for each body part, should be here. Put it back.</source>
        <translation>此处应为表头行 coords，含各身体部位的 x 和 y。请将其恢复。</translation>
    </message>
    <message>
        <source>the row ends early, so its last points count as missing.</source>
        <translation>该行提前结束，因此最后几个点视为缺失。</translation>
    </message>
    <message>
        <source>it has %1 cells where the header has %2. Complete or delete the row; if the file was cut short, copy it again.</source>
        <translation>它有 %1 个单元格，而表头有 %2 个。请补全或删除该行；如果文件被截断，请重新复制。</translation>
    </message>
    <message>
        <source>cell %1 should hold a frame number or an image&apos;s name. Fill it in, or delete the row.</source>
        <translation>单元格 %1 应为帧号或图像名称。请填写，或删除该行。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 (%3) is ambiguous, since earlier numbers have another decimal mark. Use one decimal mark throughout, and no thousands separators.</source>
        <translation>第 %2 列（%3）中的“%1”有歧义，因为之前的数字使用了不同的小数点。请统一小数点，且不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 (%3) is not a number. Correct it, or empty the cell if the point is missing.</source>
        <translation>第 %2 列（%3）中的“%1”不是数字。请更正；如果该点缺失，请清空单元格。</translation>
    </message>
    <message>
        <source>this HDF5 file holds no DeepLabCut table. Choose 2D poses from DeepLabCut, SLEAP or Pugmark, or export the poses in DeepLabCut&apos;s layout.</source>
        <translation>此 HDF5 文件不含 DeepLabCut 表格。请选择来自 DeepLabCut、SLEAP 或 Pugmark 的 2D 姿态，或按 DeepLabCut 的布局导出姿态。</translation>
    </message>
    <message>
        <source>it holds several tables (%1). Save the one with the poses in a file of its own.</source>
        <translation>其中含有多个表格（%1）。请将含姿态的表格单独保存为一个文件。</translation>
    </message>
    <message>
        <source>it has neither a frame number nor an image&apos;s name. Give it one.</source>
        <translation>它既没有帧号，也没有图像名称。请补上其一。</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>this HDF5 file is damaged, cut short, or compressed in a way other than zlib. Copy it again from its source, or use the CSV file of the same table.</source>
        <translation>此 HDF5 文件已损坏、被截断，或未采用 zlib 压缩方式。请从来源重新复制，或使用同一表格的 CSV 文件。</translation>
    </message>
    <message>
        <source>its coordinates are stored as Python objects, which are not read. Use the CSV file of the same table.</source>
        <translation>其坐标以 Python 对象的形式存储，无法读取。请使用同一表格的 CSV 文件。</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; is over the limit of %2 bytes. Shorten it.</source>
        <translation>名称“%1”超过了 %2 字节的上限。请缩短。</translation>
    </message>
    <message>
        <source>the header has two columns for &quot;%1&quot;. Rename or delete one.</source>
        <translation>表头中“%1”有两列。请重命名或删除其一。</translation>
    </message>
    <message>
        <source>the header lacks the x or the y column of &quot;%1&quot;. Put it back, and spell the name alike above each column.</source>
        <translation>表头缺少“%1”的 x 列或 y 列。请将其恢复，并确保各列上方的名称拼写一致。</translation>
    </message>
    <message>
        <source>this table holds 3D points. Choose the 2D table of one camera.</source>
        <translation>此表格含有的是 3D 点。请选择某台相机的 2D 表格。</translation>
    </message>
    <message>
        <source>the header&apos;s first body part has no name. Give it one.</source>
        <translation>表头中的第一个身体部位没有名称。请为其命名。</translation>
    </message>
    <message>
        <source>this table has no x and y columns. Choose a table of poses.</source>
        <translation>此表格没有 x 列和 y 列。请选择姿态表格。</translation>
    </message>
    <message>
        <source>it is over the limit of %1 points a frame. Split the table.</source>
        <translation>超过了每帧 %1 个点的上限。请拆分表格。</translation>
    </message>
    <message>
        <source>%1: columns other than x, y and likelihood are left out, such as &quot;%2&quot;.</source>
        <translation>%1：x、y 和 likelihood 以外的列已排除，如“%2”。</translation>
    </message>
    <message>
        <source>frame %1 comes after frame %2. Sort the rows by frame, and delete repeated ones.</source>
        <translation>第 %1 帧出现在第 %2 帧之后。请按帧对各行排序，并删除重复的行。</translation>
    </message>
    <message>
        <source>the jump to frame %1 is over the limit of %2 skipped points. Correct the frame number, or split the table.</source>
        <translation>跳至第 %1 帧时跳过的点超过了 %2 个的上限。请更正帧号，或拆分表格。</translation>
    </message>
    <message>
        <source>it starts with the number %1 where the first row has a name. Give every row a frame number, or every row an image&apos;s name.</source>
        <translation>它以数字 %1 开头，而第一行以名称开头。请让所有行都使用帧号，或都使用图像名称。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frame number. Correct it, or delete the row.</source>
        <translation>“%1”不是帧号。请更正，或删除该行。</translation>
    </message>
    <message>
        <source>the table is over the limit of %1 points. Split it.</source>
        <translation>表格超过了 %1 个点的上限。请拆分。</translation>
    </message>
    <message>
        <source>it starts with the number %1, not with an image&apos;s name. Choose a table of labels, such as CollectedData_NAME.csv.</source>
        <translation>它以数字 %1 而非图像名称开头。请选择标注表格，如 CollectedData_NAME.csv。</translation>
    </message>
    <message>
        <source>%1: its labels differ from those of the .h5 file beside it. The CSV file is used.</source>
        <translation>%1：其标注与旁边的 .h5 文件不同。已使用 CSV 文件。</translation>
    </message>
    <message>
        <source>%1 The CSV file beside it is used.</source>
        <translation>%1 已改用旁边的 CSV 文件。</translation>
    </message>
    <message>
        <source>it has several tables of labels, %1 and %2. Choose one of them, or move the other away.</source>
        <translation>其中有多个标注表格：%1 和 %2。请选择其一，或将另一个移走。</translation>
    </message>
    <message>
        <source>%1: the body part &quot;%2&quot; is not in config.yaml. It is kept as a point of its own.</source>
        <translation>%1：config.yaml 中没有身体部位“%2”。已将其保留为单独的点。</translation>
    </message>
    <message>
        <source>this project has no labels: no folder under labeled-data beside it holds a CollectedData file. Label some frames, or copy that folder here.</source>
        <translation>此项目没有标注：旁边 labeled-data 下的文件夹均不含 CollectedData 文件。请标注一些帧，或将该文件夹复制到此处。</translation>
    </message>
    <message>
        <source>this is a workbook or an archive. Save it as CSV, or unpack it.</source>
        <translation>这是工作簿或压缩包。请另存为 CSV，或先解压。</translation>
    </message>
    <message>
        <source>this compressed file is damaged or cut short. Copy it again from its source.</source>
        <translation>此压缩文件已损坏或被截断。请从来源重新复制。</translation>
    </message>
    <message>
        <source>there is no room to unpack it among the temporary files. Unpack it yourself.</source>
        <translation>临时文件目录的空间不足，无法解压。请自行解压。</translation>
    </message>
    <message>
        <source>unpacked, it is over the limit of %1 bytes. Unpack it yourself.</source>
        <translation>解压后超过了 %1 字节的上限。请自行解压。</translation>
    </message>
    <message>
        <source>cannot be written. Free some space or choose another folder.</source>
        <translation>无法写入。请释放一些空间或另选文件夹。</translation>
    </message>
    <message>
        <source>line %1: this is not valid JSON. Check the commas, brackets and quotation marks there; if the file was cut short, copy it again.</source>
        <translation>第 %1 行：这不是有效的 JSON。请检查该处的逗号、括号和引号；如果文件被截断，请重新复制。</translation>
    </message>
    <message>
        <source>it holds a number too large to be read. Correct it.</source>
        <translation>其中有数值过大，无法读取。请更正。</translation>
    </message>
    <message>
        <source>this name is taken, and Pugmark never writes over a folder&apos;s files. Choose a new name.</source>
        <translation>此名称已被占用，而 Pugmark 绝不会覆盖文件夹中的文件。请换一个新名称。</translation>
    </message>
    <message>
        <source>stopped, so it was not written.</source>
        <translation>已停止，因此未写入。</translation>
    </message>
    <message>
        <source>Saving pictures</source>
        <translation>正在保存图像</translation>
    </message>
    <message>
        <source>it has neither DeepLabCut&apos;s bodyparts nor YOLO&apos;s kpt_shape. Choose a project&apos;s config.yaml or data.yaml.</source>
        <translation>其中既没有 DeepLabCut 的 bodyparts，也没有 YOLO 的 kpt_shape。请选择项目的 config.yaml 或 data.yaml。</translation>
    </message>
    <message>
        <source>it holds no poses. Choose a file with labelled or predicted frames.</source>
        <translation>其中没有姿态。请选择含有已标注或已预测帧的文件。</translation>
    </message>
    <message>
        <source>%1: it has poses for %2 videos. Those for %3 are used.</source>
        <translation>%1：其中含有 %2 个视频的姿态。已使用 %3 的姿态。</translation>
    </message>
    <message>
        <source>this folder holds no labels. Choose one with a config.yaml, a data.yaml or a CollectedData file, or choose a file of labels.</source>
        <translation>此文件夹不含标注。请选择含有 config.yaml、data.yaml 或 CollectedData 文件的文件夹，或选择标注文件。</translation>
    </message>
    <message>
        <source>this is not a file of labels. Choose a DeepLabCut project or table, a YOLO-pose data.yaml, a COCO keypoints file or a SLEAP .slp file.</source>
        <translation>这不是标注文件。请选择 DeepLabCut 项目或表格、YOLO-pose 的 data.yaml、COCO 关键点文件或 SLEAP 的 .slp 文件。</translation>
    </message>
    <message>
        <source>this SLEAP file is damaged, cut short, over the size limit, or in a layout that Pugmark does not know. Copy it again from its source, or save it again in SLEAP.</source>
        <translation>此 SLEAP 文件已损坏、被截断、超过大小上限，或采用了 Pugmark 不认识的布局。请从来源重新复制，或在 SLEAP 中重新保存。</translation>
    </message>
    <message>
        <source>%1: it crops its videos, so its points may not line up with the whole frames.</source>
        <translation>%1：它对视频做了裁剪，因此其中的点可能与整帧对不齐。</translation>
    </message>
    <message>
        <source>the picture of frame %1 is missing from this package, or damaged. Export the package again in SLEAP.</source>
        <translation>此包中第 %1 帧的图像缺失或已损坏。请在 SLEAP 中重新导出该包。</translation>
    </message>
    <message>
        <source>%1: some poses have no track of their own. They are kept as further animals, such as &quot;%2&quot;.</source>
        <translation>%1：部分姿态没有自己的轨迹。已将它们保留为额外的动物，如“%2”。</translation>
    </message>
    <message>
        <source>it holds only predictions. Choose a file with labels, or open this one as poses.</source>
        <translation>其中只有预测。请选择含标注的文件，或将此文件作为姿态打开。</translation>
    </message>
    <message>
        <source>node %1 of a skeleton (&quot;%2&quot;) needs a name of its own, among at most %3. Correct the skeleton in SLEAP.</source>
        <translation>某个骨架的节点 %1（“%2”）需要唯一的名称，且总数不得超过 %3。请在 SLEAP 中更正骨架。</translation>
    </message>
    <message>
        <source>it has no skeleton, and so no poses. Give it one in SLEAP.</source>
        <translation>其中没有骨架，因此也没有姿态。请在 SLEAP 中添加骨架。</translation>
    </message>
    <message>
        <source>this JSON file holds no poses as SuperAnimal writes them. Choose one that lists frames with &quot;bodyparts&quot;, or detections with &quot;keypoints&quot;.</source>
        <translation>此 JSON 文件不含 SuperAnimal 格式的姿态。请选择列有含 &quot;bodyparts&quot; 的帧或含 &quot;keypoints&quot; 的检测结果的文件。</translation>
    </message>
    <message>
        <source>%1: no SuperAnimal model has %2 points, so they are numbered instead of named.</source>
        <translation>%1：没有哪个 SuperAnimal 模型有 %2 个点，因此这些点使用编号而非名称。</translation>
    </message>
    <message>
        <source>it holds no animal in any frame. Choose another file.</source>
        <translation>其所有帧中都没有动物。请另选文件。</translation>
    </message>
    <message>
        <source>frame %1, animal %2: it should have %3 points, each a list of x, y and score without quotation marks. Correct it.</source>
        <translation>第 %1 帧，动物 %2：应有 %3 个点，每个点是由 x、y 和得分组成的列表，不带引号。请更正。</translation>
    </message>
    <message>
        <source>it has no rows under its header. Choose another file.</source>
        <translation>其表头下没有任何行。请另选文件。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; and &quot;%3&quot; are spelt differently, so they are kept apart. If they are the same, spell them alike.</source>
        <translation>%1：“%2”和“%3”拼写不同，因此分开处理。如果两者相同，请统一拼写。</translation>
    </message>
    <message>
        <source>the header needs one column &quot;%1&quot;. Correct it.</source>
        <translation>表头需要恰好一个“%1”列。请更正。</translation>
    </message>
    <message>
        <source>it has no header with frame, animal, point, x and y. Put one in its first row.</source>
        <translation>缺少含 frame、animal、point、x 和 y 的表头。请在第一行添加。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 (%3) %4</source>
        <translation>第 %2 列（%3）中的“%1”%4</translation>
    </message>
    <message>
        <source>should be a name. Fill it in, or delete the row.</source>
        <translation>应为名称。请填写，或删除该行。</translation>
    </message>
    <message>
        <source>is ambiguous, since earlier numbers have another decimal mark. Use one decimal mark throughout, and no thousands separators.</source>
        <translation>有歧义，因为之前的数字使用了不同的小数点。请统一小数点，且不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>is not a number. Correct it, or empty the cell if the point is missing.</source>
        <translation>不是数字。请更正；如果该点缺失，请清空单元格。</translation>
    </message>
    <message>
        <source>is not a frame number. Correct it, or delete the row.</source>
        <translation>不是帧号。请更正，或删除该行。</translation>
    </message>
    <message>
        <source>the table is over the limit of %1 rows. Split it.</source>
        <translation>表格超过了 %1 行的上限。请拆分。</translation>
    </message>
    <message>
        <source>line %1 has the same frame, animal and point. Delete one of them.</source>
        <translation>第 %1 行的帧、动物和点与此相同。请删除其一。</translation>
    </message>
    <message>
        <source>%1 frames of %2 animals with %3 points are over the limit of %4 points, %5 in a frame, or %6 in skipped frames. Check the frame numbers, join broken tracks, or split the file.</source>
        <translation>%1 帧、%2 只动物、每只 %3 个点，超过了上限（共 %4 个点，每帧 %5 个，或跳过的帧中 %6 个）。请检查帧号、连接断开的轨迹，或拆分文件。</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>正在写入</translation>
    </message>
    <message>
        <source>%1: the poses name no video, so it refers to %2.</source>
        <translation>%1：姿态未指明视频，因此它指向 %2。</translation>
    </message>
    <message>
        <source>there are no labels to write. Label some frames first.</source>
        <translation>没有可写入的标注。请先标注一些帧。</translation>
    </message>
    <message>
        <source>there are no poses to write. Analyze a video first.</source>
        <translation>没有可写入的姿态。请先分析视频。</translation>
    </message>
    <message>
        <source>there are %1 animals, and the single-animal layout holds only one. Choose the other layout.</source>
        <translation>共有 %1 只动物，而单动物布局只能容纳一只。请选择另一种布局。</translation>
    </message>
    <message>
        <source>it holds no settings. Choose a project&apos;s config.yaml or data.yaml.</source>
        <translation>其中没有设置。请选择项目的 config.yaml 或 data.yaml。</translation>
    </message>
    <message>
        <source>line %1: this is not valid YAML (%2). Check the indentation, which takes spaces and no tabs, and the quotation marks.</source>
        <translation>第 %1 行：这不是有效的 YAML（%2）。请检查缩进（只能用空格，不能用制表符）和引号。</translation>
    </message>
    <message>
        <source>kpt_shape should give the number of keypoints, up to %1, and then 2 or 3. Write it as [17, 3], for example.</source>
        <translation>kpt_shape 应先给出关键点数（最多 %1），再给出 2 或 3。例如写作 [17, 3]。</translation>
    </message>
    <message>
        <source>its classes have different keypoints. Make a data set for each class.</source>
        <translation>其各类别的关键点不同。请为每个类别单独建立数据集。</translation>
    </message>
    <message>
        <source>kpt_names should list %1 different names, as kpt_shape says. Correct one of them.</source>
        <translation>按照 kpt_shape，kpt_names 应列出 %1 个不同的名称。请更正其一。</translation>
    </message>
    <message>
        <source>flip_idx should give each of the %1 keypoints its mirror image, counted from 0. Correct or delete it.</source>
        <translation>flip_idx 应给出 %1 个关键点各自的镜像点，从 0 起计。请更正或删除。</translation>
    </message>
    <message>
        <source>the size of this picture cannot be read, and its labels are fractions of it. Copy it again, or save it as PNG or JPEG.</source>
        <translation>无法读取此图像的尺寸，而其标注是按尺寸的比例给出的。请重新复制，或另存为 PNG 或 JPEG。</translation>
    </message>
    <message>
        <source>it has %1 numbers where kpt_shape asks for %2. Correct the line, or kpt_shape.</source>
        <translation>它有 %1 个数，而 kpt_shape 要求 %2 个。请更正该行或 kpt_shape。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a fraction of the picture&apos;s size nor a flag 0, 1 or 2. Correct it.</source>
        <translation>“%1”既不是图像尺寸的比例，也不是标志 0、1 或 2。请更正。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not there, so its images are left out.</source>
        <translation>%1：“%2”不存在，因此其图像已排除。</translation>
    </message>
    <message>
        <source>no labelled image was found. Check that train and val name the folders of images, and that a folder &quot;labels&quot; lies beside the folder &quot;images&quot;.</source>
        <translation>未找到已标注的图像。请确认 train 和 val 指向图像文件夹，且“images”文件夹旁边有“labels”文件夹。</translation>
    </message>
    <message>
        <source>a head of the type %1</source>
        <translation>类型为 %1 的预测头</translation>
    </message>
    <message>
        <source>a %1 on the backbone %2</source>
        <translation>基于主干网络 %2 的 %1</translation>
    </message>
    <message>
        <source>a %1 with the neck &quot;%2&quot;</source>
        <translation>带有颈部网络“%2”的 %1</translation>
    </message>
    <message>
        <source>a %1 on crops (method td)</source>
        <translation>作用于裁剪图的 %1（method td）</translation>
    </message>
    <message>
        <source>a %1 on whole frames (method bu)</source>
        <translation>作用于整帧的 %1（method bu）</translation>
    </message>
    <message>
        <source>this network has %1, which Pugmark cannot run. Train on the project&apos;s labels here, or in DeepLabCut train a shuffle with resnet_50, hrnet_w32, rtmpose_s or dlcrnet_stride16_ms5.</source>
        <translation>此网络含有 Pugmark 无法运行的结构：%1。请在此用该项目的标注训练，或在 DeepLabCut 中用 resnet_50、hrnet_w32、rtmpose_s 或 dlcrnet_stride16_ms5 训练一个 shuffle。</translation>
    </message>
    <message>
        <source>Compact network</source>
        <translation>紧凑型网络</translation>
    </message>
    <message>
        <source>is %1, and Pugmark runs only top-down (td) and bottom-up (bu) models, not conditional ones (CTD or BUCTD). Use the bottom-up model that gives this one its conditions, or train a top-down shuffle.</source>
        <translation>为 %1，而 Pugmark 只能运行自顶向下（td）和自底向上（bu）模型，不能运行条件模型（CTD 或 BUCTD）。请使用为此模型提供条件的自底向上模型，或训练一个自顶向下的 shuffle。</translation>
    </message>
    <message>
        <source>must be 8, 16 or 32. Correct it, or copy the model again.</source>
        <translation>必须是 8、16 或 32。请更正，或重新复制模型。</translation>
    </message>
    <message>
        <source>is not 1, the only size that Pugmark runs. Train a shuffle with the usual head.</source>
        <translation>不是 1，而 Pugmark 只能运行这一尺寸。请用常规的预测头训练一个 shuffle。</translation>
    </message>
    <message>
        <source>must have a final_conv or one to four layers, which enlarge at most 16 times, with a kernel_size and a stride for each and one more of channels. Copy the model again.</source>
        <translation>必须含有 final_conv 或一到四层（最多放大 16 倍），每层各有一个 kernel_size 和 stride，channels 则多一项。请重新复制模型。</translation>
    </message>
    <message>
        <source>must have the kernel sizes and strides of heatmap_config. Copy the model again.</source>
        <translation>的卷积核大小和步长必须与 heatmap_config 相同。请重新复制模型。</translation>
    </message>
    <message>
        <source>is %1, and Pugmark reads a %2 only with a %3. Train a shuffle with that one.</source>
        <translation>为 %1，而 Pugmark 只能读取带有 %3 的 %2。请用它训练一个 shuffle。</translation>
    </message>
    <message>
        <source>is on, but the head has no locref_config. Set it to false.</source>
        <translation>已开启，但预测头没有 locref_config。请将其设为 false。</translation>
    </message>
    <message>
        <source>changes the pictures in a way that Pugmark does not. Remove it if the network can do without, or analyse with DeepLabCut.</source>
        <translation>会以 Pugmark 不支持的方式改变图像。如果网络不需要它，请将其删除，否则请用 DeepLabCut 分析。</translation>
    </message>
    <message>
        <source>must be RGB, as DeepLabCut has it too. Correct it.</source>
        <translation>必须是 RGB，DeepLabCut 也是如此。请更正。</translation>
    </message>
    <message>
        <source>is off, and Pugmark always crops with the animal&apos;s surroundings. Analyse with DeepLabCut, or train a shuffle with it on.</source>
        <translation>已关闭，而 Pugmark 裁剪时总会包含动物的周围。请用 DeepLabCut 分析，或开启它后训练一个 shuffle。</translation>
    </message>
    <message>
        <source>must list 1 to %1 different names. Correct it, or copy the model again.</source>
        <translation>必须列出 1 到 %1 个不同的名称。请更正，或重新复制模型。</translation>
    </message>
    <message>
        <source>does not match the body parts with those of a SuperAnimal model. Copy the model again.</source>
        <translation>未将身体部位与 SuperAnimal 模型的身体部位对应起来。请重新复制模型。</translation>
    </message>
    <message>
        <source>has %1 names, but the head is for %2 keypoints. Put back the names that it was trained with.</source>
        <translation>有 %1 个名称，但预测头对应 %2 个关键点。请恢复训练时所用的名称。</translation>
    </message>
    <message>
        <source>is off, and Pugmark&apos;s detectors always normalise. Name another detector.</source>
        <translation>已关闭，而 Pugmark 的检测器总会进行归一化。请指定其他检测器。</translation>
    </message>
    <message>
        <source>it describes no network. Choose the pytorch_config.yaml of a train folder of DeepLabCut 3.</source>
        <translation>它没有描述任何网络。请选择 DeepLabCut 3 的 train 文件夹中的 pytorch_config.yaml。</translation>
    </message>
    <message>
        <source>Calibrating int8</source>
        <translation>正在校准 int8</translation>
    </message>
    <message>
        <source>%1 is analysed in float32 instead of int8: %2</source>
        <translation>%1 改用 float32 而非 int8 分析：%2</translation>
    </message>
    <message>
        <source>%1 has no layers that run in int8.</source>
        <translation>%1 没有能以 int8 运行的层。</translation>
    </message>
    <message>
        <source>too few of the sampled frames show an animal to check it on.</source>
        <translation>抽样帧中有动物的帧太少，无法检验。</translation>
    </message>
    <message>
        <source>int8 moved the points by %1% of the crop&apos;s side, and %2% is allowed.</source>
        <translation>int8 使点偏移了裁剪图边长的 %1%，而允许值为 %2%。</translation>
    </message>
    <message>
        <source>line %1 is not valid JSON in UTF-8 (%2). Copy the model again.</source>
        <translation>第 %1 行不是有效的 UTF-8 JSON（%2）。请重新复制模型。</translation>
    </message>
    <message>
        <source>this model has format %1, from a newer Pugmark. Update Pugmark.</source>
        <translation>此模型的格式为 %1，来自较新版本的 Pugmark。请更新 Pugmark。</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is missing or wrong. Copy the model again.</source>
        <translation>字段“%1”缺失或有误。请重新复制模型。</translation>
    </message>
    <message>
        <source>this folder is no model, as it has no model.json. Choose a folder that `pugmark train` wrote, or a checkpoint file.</source>
        <translation>此文件夹没有 model.json，因此不是模型。请选择由 `pugmark train` 写入的文件夹，或检查点文件。</translation>
    </message>
    <message>
        <source>this checkpoint holds a network that is not DeepLabCut&apos;s. Choose a model of DeepLabCut 3, a YOLOv8-pose checkpoint or a folder that `pugmark train` wrote.</source>
        <translation>此检查点中的网络不是 DeepLabCut 的。请选择 DeepLabCut 3 的模型、YOLOv8-pose 检查点，或由 `pugmark train` 写入的文件夹。</translation>
    </message>
    <message>
        <source>this %1 is none of SuperAnimal&apos;s, and the file does not name its keypoints. Put the pytorch_config.yaml of its train folder beside it.</source>
        <translation>此 %1 不属于 SuperAnimal，且文件未给出关键点的名称。请将其 train 文件夹中的 pytorch_config.yaml 放在它旁边。</translation>
    </message>
    <message>
        <source>this checkpoint is a detector, not a pose model. Give it as the detector.</source>
        <translation>此检查点是检测器，而非姿态模型。请将其指定为检测器。</translation>
    </message>
    <message>
        <source>a .safetensors file is no whole model. Choose the folder that holds model.json, or a DeepLabCut .pt checkpoint.</source>
        <translation>.safetensors 文件不是完整的模型。请选择含有 model.json 的文件夹，或 DeepLabCut 的 .pt 检查点。</translation>
    </message>
    <message>
        <source>this checkpoint holds a network that is not DeepLabCut&apos;s. Choose one of its detectors, or a folder that `pugmark train` wrote.</source>
        <translation>此检查点中的网络不是 DeepLabCut 的。请选择 DeepLabCut 的检测器，或由 `pugmark train` 写入的文件夹。</translation>
    </message>
    <message>
        <source>%1 does not run by itself, so it has no speed. Time a model that was trained from it.</source>
        <translation>%1 不能单独运行，因此没有速度可测。请测试由它训练出的模型。</translation>
    </message>
    <message>
        <source>%1 can be timed only once it is installed.</source>
        <translation>%1 安装后才能测速。</translation>
    </message>
    <message>
        <source>Timing the models</source>
        <translation>正在测试模型速度</translation>
    </message>
    <message>
        <source>%1 frames a second</source>
        <translation>每秒 %1 帧</translation>
    </message>
    <message>
        <source>%1 animals a second</source>
        <translation>每秒 %1 只动物</translation>
    </message>
    <message>
        <source>this checkpoint holds a network that Pugmark does not know. If DeepLabCut trained it, keep it beside its pytorch_config.yaml.</source>
        <translation>Pugmark 不认识此检查点中的网络。如果它由 DeepLabCut 训练，请将其与 pytorch_config.yaml 放在一起。</translation>
    </message>
    <message>
        <source>this network joins keypoints by limbs that only its pytorch_config.yaml lists. Put that file beside it.</source>
        <translation>此网络通过肢体连接关键点，而这些肢体只在其 pytorch_config.yaml 中列出。请将该文件放在它旁边。</translation>
    </message>
    <message>
        <source>this checkpoint holds no detector that Pugmark knows. Choose a Faster R-CNN or an SSDLite of DeepLabCut&apos;s.</source>
        <translation>此检查点中没有 Pugmark 认识的检测器。请选择 DeepLabCut 的 Faster R-CNN 或 SSDLite。</translation>
    </message>
    <message>
        <source>this checkpoint is a pose model, not a detector. Give it as the model.</source>
        <translation>此检查点是姿态模型，而非检测器。请将其指定为模型。</translation>
    </message>
    <message>
        <source>A scale search takes 1 to %1 heights, each from %2 to %3 pixels.</source>
        <translation>尺度搜索需要 1 到 %1 个高度，每个在 %2 到 %3 像素之间。</translation>
    </message>
    <message>
        <source>The confidence and the similarity of a scale search must be from 0 to 1.</source>
        <translation>尺度搜索的置信度和相似度必须在 0 到 1 之间。</translation>
    </message>
    <message>
        <source>A picture of %1 by %2 pixels is too large for a model that looks at the whole frame. Choose a crop region, or a scale search with smaller heights.</source>
        <translation>%1 × %2 像素的图像对于查看整帧的模型来说太大。请选择裁剪范围，或使用高度较小的尺度搜索。</translation>
    </message>
    <message>
        <source>its settings are far larger or deeper than any network&apos;s. Check that it is the right file.</source>
        <translation>其设置的规模或深度远超任何网络。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>A DLCRNet needs 2 to %1 keypoints. Choose another network.</source>
        <translation>DLCRNet 需要 2 到 %1 个关键点。请另选网络。</translation>
    </message>
    <message>
        <source>the range that starts at frame %1 holds no frame; they are numbered 0 to %2. Choose another range.</source>
        <translation>从第 %1 帧开始的范围内没有帧；帧号为 0 到 %2。请另选范围。</translation>
    </message>
    <message>
        <source>the image %1 cannot be read, so its row is empty.</source>
        <translation>无法读取图像 %1，因此对应的行留空。</translation>
    </message>
    <message>
        <source>frame %1 is damaged, so its row is empty.</source>
        <translation>第 %1 帧已损坏，因此对应的行留空。</translation>
    </message>
    <message>
        <source>frames %1 to %2 are damaged, so their rows are empty.</source>
        <translation>第 %1 到 %2 帧已损坏，因此对应的行留空。</translation>
    </message>
    <message>
        <source>Finding the best scale</source>
        <translation>正在寻找最佳尺度</translation>
    </message>
    <message>
        <source>%1 is a model for one animal, so the others&apos; columns stay empty.</source>
        <translation>%1 是单动物模型，因此其他动物的列留空。</translation>
    </message>
    <message>
        <source>Analyzing</source>
        <translation>正在分析</translation>
    </message>
    <message>
        <source>%1 looks at the whole frame and uses no detector, but %2 was chosen as one. Leave the choice of the detector out.</source>
        <translation>%1 查看整帧，不使用检测器，但却选择了 %2 作为检测器。请不要指定检测器。</translation>
    </message>
    <message>
        <source>its layer %1 has the activation %2, where YOLOv8 has SiLU. Train the model from an unchanged yolov8-pose.yaml.</source>
        <translation>其第 %1 层的激活函数为 %2，而 YOLOv8 使用 SiLU。请用未经修改的 yolov8-pose.yaml 训练模型。</translation>
    </message>
    <message>
        <source>it has far more layers than YOLOv8. Check that it is the right file.</source>
        <translation>其层数远多于 YOLOv8。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>this is an Ultralytics %1, which gives no keypoints. Choose a YOLOv8-pose model.</source>
        <translation>这是 Ultralytics 的 %1，不输出关键点。请选择 YOLOv8-pose 模型。</translation>
    </message>
    <message>
        <source>this Ultralytics pose model (%1) has other layers than YOLOv8-pose, the only one that Pugmark runs. Train it from yolov8n-pose.yaml, or that of s, m, l or x.</source>
        <translation>此 Ultralytics 姿态模型（%1）的层与 YOLOv8-pose 不同，而 Pugmark 只能运行后者。请用 yolov8n-pose.yaml 或其 s、m、l、x 版本训练。</translation>
    </message>
    <message>
        <source>of unknown design</source>
        <translation>结构未知</translation>
    </message>
    <message>
        <source>its kpt_shape is not 1 to %1 keypoints of 2 or 3 numbers each. Check that the file is whole.</source>
        <translation>其 kpt_shape 不是 1 到 %1 个关键点、每个 2 或 3 个数。请确认文件完整。</translation>
    </message>
    <message>
        <source>this is no checkpoint of Ultralytics. Choose the best.pt of a training run.</source>
        <translation>这不是 Ultralytics 的检查点。请选择某次训练的 best.pt。</translation>
    </message>
    <message>
        <source>frame %1 is missing or damaged. Check that it is the right video.</source>
        <translation>第 %1 帧缺失或已损坏。请确认视频是否正确。</translation>
    </message>
    <message>
        <source>Watching</source>
        <translation>正在监测</translation>
    </message>
    <message>
        <source>Warming up</source>
        <translation>正在预热</translation>
    </message>
    <message>
        <source>The reader of the poses has left. The rest goes on.</source>
        <translation>读取姿态的程序已退出。其余工作继续。</translation>
    </message>
    <message>
        <source>%1 The rest goes on.</source>
        <translation>%1 其余工作继续。</translation>
    </message>
    <message>
        <source>%1 The recording has ended; the poses go on.</source>
        <translation>%1 录制已结束；姿态估计继续。</translation>
    </message>
    <message>
        <source>%1 lacks %2 frames, because this computer did not keep up. The others keep their times. Choose a smaller picture or a lower rate.</source>
        <translation>本机处理不及，%1 缺少 %2 帧。其余帧的时间不变。请选择较小的画面或较低的帧率。</translation>
    </message>
    <message>
        <source>%1: %2 frames were damaged, and count as dropped.</source>
        <translation>%1：有 %2 帧已损坏，计为丢帧。</translation>
    </message>
    <message>
        <source>this name is taken, and live poses never replace a file. Choose another name.</source>
        <translation>此名称已被占用，而实时姿态绝不会替换文件。请换一个名称。</translation>
    </message>
    <message>
        <source>Standard output</source>
        <translation>标准输出</translation>
    </message>
    <message>
        <source>cannot be created (%1). Choose a place where you may write.</source>
        <translation>无法创建（%1）。请选择您有写入权限的位置。</translation>
    </message>
    <message>
        <source>Waiting for a program to read %1</source>
        <translation>正在等待程序读取 %1</translation>
    </message>
    <message>
        <source>stopped before any program read this pipe.</source>
        <translation>在有程序读取此管道之前已停止。</translation>
    </message>
    <message>
        <source>cannot be written (%1). Free some space or send the poses elsewhere.</source>
        <translation>无法写入（%1）。请释放一些空间，或将姿态输出到别处。</translation>
    </message>
    <message>
        <source>the poses and the recording need a file each. Choose another name.</source>
        <translation>姿态和录像需要各用一个文件。请换一个名称。</translation>
    </message>
    <message>
        <source>images have no frame rate to be played at. Choose a video or a camera, or use `pugmark analyze`.</source>
        <translation>图像没有可用于播放的帧率。请选择视频或相机，或使用 `pugmark analyze`。</translation>
    </message>
    <message>
        <source>No camera was found. Plug one in, and check that you are in the group &quot;video&quot;.</source>
        <translation>未找到相机。请接入相机，并确认您属于“video”用户组。</translation>
    </message>
    <message>
        <source>network streams are not read. Name a camera on this computer, or a video.</source>
        <translation>不支持读取网络流。请指定本机上的相机或视频。</translation>
    </message>
    <message>
        <source>there is no such camera or file. Check the name; `pugmark live --list` shows the cameras.</source>
        <translation>没有此相机或文件。请检查名称；`pugmark live --list` 可显示相机。</translation>
    </message>
    <message>
        <source>a video is played at its own size and rate. Leave out the camera&apos;s settings.</source>
        <translation>视频按其自身的尺寸和帧率播放。请去掉相机设置。</translation>
    </message>
    <message>
        <source>A ChArUco board has 3 to 100 squares each way.</source>
        <translation>ChArUco 标定板每个方向应有 3 到 100 个方格。</translation>
    </message>
    <message>
        <source>A chessboard has 3 to 100 inner corners each way.</source>
        <translation>棋盘格每个方向应有 3 到 100 个内角点。</translation>
    </message>
    <message>
        <source>Give the side of the board&apos;s squares, in the unit that the 3D points are to have.</source>
        <translation>请给出标定板方格的边长，单位与所需的 3D 点单位相同。</translation>
    </message>
    <message>
        <source>The board&apos;s markers must be smaller than its squares, and given in the same unit.</source>
        <translation>标定板的标记必须小于方格，且单位相同。</translation>
    </message>
    <message>
        <source>There is no marker dictionary &quot;%1&quot;. Choose one of %2.</source>
        <translation>没有标记字典“%1”。请从 %2 中选择。</translation>
    </message>
    <message>
        <source>This board has %1 markers, more than the dictionary %2 holds. Choose a larger one.</source>
        <translation>此标定板有 %1 个标记，超过了字典 %2 的容量。请选择更大的字典。</translation>
    </message>
    <message>
        <source>Anipose&apos;s config.toml or sleap-anipose&apos;s board.toml</source>
        <translation>Anipose 的 config.toml 或 sleap-anipose 的 board.toml</translation>
    </message>
    <message>
        <source>board_type must be &quot;charuco&quot; or &quot;checkerboard&quot;, not &quot;%1&quot;.</source>
        <translation>board_type 必须是 &quot;charuco&quot; 或 &quot;checkerboard&quot;，而不是“%1”。</translation>
    </message>
    <message>
        <source>describes no board. Choose %1.</source>
        <translation>未描述任何标定板。请选择 %1。</translation>
    </message>
    <message>
        <source>Camera %1 has %2 usable views of the board, and needs %3 at least. Film the board sharp, large and tilted several ways.</source>
        <translation>相机 %1 有 %2 个可用的标定板视图，至少需要 %3 个。拍摄时请让标定板清晰、够大，并朝多个方向倾斜。</translation>
    </message>
    <message>
        <source>The cameras fit much worse together than alone. They are out of step, or one moved: check the offsets, and hold the board still.</source>
        <translation>各相机联合拟合的效果远差于单独拟合。它们不同步，或有相机移动过：请检查偏移，并保持标定板静止。</translation>
    </message>
    <message>
        <source>Camera %1 disagrees with the others by %2 pixels. It is out of step, or it moved: check its offset, or film the board again.</source>
        <translation>相机 %1 与其他相机相差 %2 像素。它不同步或移动过：请检查其偏移，或重新拍摄标定板。</translation>
    </message>
    <message>
        <source>Camera %1 misses the board&apos;s corners by %2 pixels. Check that the board is flat, sharp and of the size given.</source>
        <translation>相机 %1 与标定板角点相差 %2 像素。请确认标定板平整、清晰，且尺寸与所给的一致。</translation>
    </message>
    <message>
        <source>Camera %1 saw the board only %2 times, so its lens is uncertain. Aim for %3 or more.</source>
        <translation>相机 %1 只拍到标定板 %2 次，因此其镜头参数不可靠。请尽量达到 %3 次以上。</translation>
    </message>
    <message>
        <source>Camera %1 always sees the board at the same tilt, so its focal length is uncertain. Film the board tilted several ways.</source>
        <translation>相机 %1 拍到的标定板倾角始终相同，因此其焦距不可靠。请朝多个方向倾斜标定板进行拍摄。</translation>
    </message>
    <message>
        <source>Calibrating</source>
        <translation>正在标定</translation>
    </message>
    <message>
        <source>No lens explains the board as seen by %1. Check the board&apos;s size, and film it tilted several ways and all over the picture.</source>
        <translation>没有镜头参数能解释 %1 拍到的标定板。请检查标定板的尺寸，并让它以多种倾角出现在画面各处。</translation>
    </message>
    <message>
        <source>Calibration needs lib/pugmark/libpugmark_solver beside Pugmark&apos;s bin folder, and Ceres (%1). Build or install Pugmark again.</source>
        <translation>标定需要 Pugmark 的 bin 文件夹旁的 lib/pugmark/libpugmark_solver，以及 Ceres（%1）。请重新构建或安装 Pugmark。</translation>
    </message>
    <message>
        <source>has no header row with %1. Add one, or choose another file.</source>
        <translation>缺少表头行（应含 %1）。请添加，或另选文件。</translation>
    </message>
    <message>
        <source>two columns are named &quot;%1&quot;. Rename or remove one.</source>
        <translation>有两列都名为“%1”。请重命名或删除其一。</translation>
    </message>
    <message>
        <source>there are %1 cells under a header of %2. Complete or remove the row.</source>
        <translation>有 %1 个单元格，而表头有 %2 个。请补全或删除该行。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under %2 has another decimal mark than the numbers before it. Use one throughout.</source>
        <translation>%2 下的“%1”所用的小数点与之前的数字不同。请统一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; under %2 is not a number. Correct it.</source>
        <translation>%2 下的“%1”不是数字。请更正。</translation>
    </message>
    <message>
        <source>Camera %1 sees the board at only %2 moments at which camera %3, or one linked to it, does too; it needs %4. Hold the board where both see it, and check the offsets.</source>
        <translation>相机 %1 与相机 %3（或与之关联的相机）同时拍到标定板的时刻只有 %2 个，需要 %4 个。请将标定板放在两者都能拍到的位置，并检查偏移。</translation>
    </message>
    <message>
        <source>must be a width and a height in pixels</source>
        <translation>必须是以像素计的宽度和高度</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>必须是 true 或 false</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; of [%3] %4. Correct it, or calibrate again.</source>
        <translation>第 %1 行：[%3] 的“%2”%4。请更正，或重新标定。</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>must hold only finite numbers</source>
        <translation>只能含有有限的数值</translation>
    </message>
    <message>
        <source>has %1 numbers instead of %2</source>
        <translation>有 %1 个数，而应为 %2 个</translation>
    </message>
    <message>
        <source>must be [[fx, skew, cx], [0, fy, cy], [0, 0, 1]] with fx and fy above 0; MATLAB&apos;s needs transposing</source>
        <translation>必须是 [[fx, skew, cx], [0, fy, cy], [0, 0, 1]]，且 fx 和 fy 大于 0；MATLAB 的矩阵需要转置</translation>
    </message>
    <message>
        <source>has more than the %1 terms that Pugmark can apply</source>
        <translation>的项数超过了 Pugmark 可应用的 %1 项</translation>
    </message>
    <message>
        <source>is no rotation</source>
        <translation>不是旋转</translation>
    </message>
    <message>
        <source>the calibration.toml that Pugmark or Anipose wrote</source>
        <translation>Pugmark 或 Anipose 写入的 calibration.toml</translation>
    </message>
    <message>
        <source>describes no camera. Choose %1.</source>
        <translation>未描述任何相机。请选择 %1。</translation>
    </message>
    <message>
        <source>has more than %1 cameras. Remove some.</source>
        <translation>含有超过 %1 台相机。请删除一些。</translation>
    </message>
    <message>
        <source>has two cameras named &quot;%1&quot;. Rename one.</source>
        <translation>有两台相机都名为“%1”。请重命名其一。</translation>
    </message>
    <message>
        <source>Camera %1: point %2 is %3 pixels from where the others put it, and was left out. Check its click and its coordinates.</source>
        <translation>相机 %1：点 %2 与其他点推算出的位置相差 %3 像素，已排除。请检查其点击位置和坐标。</translation>
    </message>
    <message>
        <source>The scene points name the camera &quot;%1&quot;, but there are lenses only for %2. Rename it.</source>
        <translation>场景点中指定了相机“%1”，但只有 %2 的镜头参数。请将其重命名。</translation>
    </message>
    <message>
        <source>Give scene points for 1 to %1 cameras.</source>
        <translation>请为 1 到 %1 台相机给出场景点。</translation>
    </message>
    <message>
        <source>Camera %1 has %2 scene points. Give it four at least, and better eight.</source>
        <translation>相机 %1 有 %2 个场景点。请至少给出四个，最好八个。</translation>
    </message>
    <message>
        <source>No place of camera %1 fits its scene points. They must not lie along one line, and each click must belong to its coordinates.</source>
        <translation>相机 %1 没有任何位置与其场景点相符。这些点不能共线，且每次点击必须与其坐标对应。</translation>
    </message>
    <message>
        <source>Camera %1 misses its scene points by %2 pixels. Check the clicks and the lens, and that x, y and z are right-handed.</source>
        <translation>相机 %1 与其场景点相差 %2 像素。请检查点击位置和镜头参数，并确认 x、y、z 构成右手坐标系。</translation>
    </message>
    <message>
        <source>Camera %1 has no scene points, and is left out.</source>
        <translation>相机 %1 没有场景点，已将其排除。</translation>
    </message>
    <message>
        <source>the columns camera, x, y, z, u and v</source>
        <translation>camera、x、y、z、u 和 v 列</translation>
    </message>
    <message>
        <source>one of camera, x, y, z, u and v is empty. Fill it in, or remove the row.</source>
        <translation>camera、x、y、z、u 和 v 中有一项为空。请填写，或删除该行。</translation>
    </message>
    <message>
        <source>there are more than %1 points. Remove some.</source>
        <translation>点数超过了 %1。请删除一些。</translation>
    </message>
    <message>
        <source>has no points. Add a row for each point in each camera.</source>
        <translation>不含任何点。请为每台相机中的每个点添加一行。</translation>
    </message>
    <message>
        <source>is nested too deeply. Choose %1.</source>
        <translation>嵌套过深。请选择 %1。</translation>
    </message>
    <message>
        <source>line %1 is not valid TOML (%2). Correct it, or choose %3.</source>
        <translation>第 %1 行不是有效的 TOML（%2）。请更正，或选择 %3。</translation>
    </message>
    <message>
        <source>columns such as nose_x, nose_y and nose_z</source>
        <translation>nose_x、nose_y 和 nose_z 之类的列</translation>
    </message>
    <message>
        <source>there are more than %1 points. Split the table.</source>
        <translation>点数超过了 %1。请拆分表格。</translation>
    </message>
    <message>
        <source>the column %1 is missing. Add it.</source>
        <translation>缺少 %1 列。请添加。</translation>
    </message>
    <message>
        <source>the columns M_00 to M_22 describe no axes. Remove them.</source>
        <translation>M_00 到 M_22 列未描述有效的坐标轴。请将其删除。</translation>
    </message>
    <message>
        <source>fnum is &quot;%1&quot;, but frames are whole numbers that rise from 0 on. Correct it, or sort the rows by it.</source>
        <translation>fnum 为“%1”，但帧号应是从 0 起递增的整数。请更正，或按该列对各行排序。</translation>
    </message>
    <message>
        <source>has no rows of points. Triangulate again.</source>
        <translation>不含任何点数据行。请重新三角化。</translation>
    </message>
    <message>
        <source>%1: Anipose turned these points to other axes; they are read in the calibration&apos;s.</source>
        <translation>%1：Anipose 已将这些点转到其他坐标轴；现按标定的坐标轴读取。</translation>
    </message>
    <message>
        <source>frame %1 makes the table too long. Correct fnum, or split the table.</source>
        <translation>第 %1 帧使表格过长。请更正 fnum，或拆分表格。</translation>
    </message>
    <message>
        <source>The recording has more than %1 points. Split it into shorter ones.</source>
        <translation>录像的点数超过了 %1。请将其拆分为较短的几段。</translation>
    </message>
    <message>
        <source>Triangulating</source>
        <translation>正在三角化</translation>
    </message>
    <message>
        <source>The GPU has too little free memory for the detector. Close other programs that use it, or choose the device cpu.</source>
        <translation>GPU 的可用显存不足以运行检测器。请关闭其他占用它的程序，或选择设备 cpu。</translation>
    </message>
    <message>
        <source>this checkpoint does not match its network: it lacks %1. Choose a checkpoint of that network.</source>
        <translation>此检查点与其网络不符：缺少 %1。请选择该网络的检查点。</translation>
    </message>
    <message>
        <source>this HRNet has %1 keypoints in SuperAnimal&apos;s head, which matches none of its vocabularies. Choose a SuperAnimal hrnet_w32 checkpoint.</source>
        <translation>此 HRNet 的 SuperAnimal 预测头有 %1 个关键点，与其任何关键点集都不符。请选择 SuperAnimal 的 hrnet_w32 检查点。</translation>
    </message>
    <message>
        <source>The GPU has too little free memory for even one animal. Close other programs that use it, or choose the device cpu.</source>
        <translation>GPU 的可用显存连一只动物都无法处理。请关闭其他占用它的程序，或选择设备 cpu。</translation>
    </message>
    <message>
        <source>this checkpoint does not match %1: %2. Choose a checkpoint of that network.</source>
        <translation>此检查点与 %1 不符：%2。请选择该网络的检查点。</translation>
    </message>
    <message>
        <source>it lacks %1</source>
        <translation>缺少 %1</translation>
    </message>
    <message>
        <source>%1 has the shape %2 instead of %3</source>
        <translation>%1 的形状为 %2，而应为 %3</translation>
    </message>
    <message>
        <source>%1 holds values that are no numbers, so the file is damaged or its training diverged. Choose another checkpoint.</source>
        <translation>%1 含有非数值，说明文件已损坏或训练已发散。请另选检查点。</translation>
    </message>
    <message>
        <source>it also holds %1</source>
        <translation>多出了 %1</translation>
    </message>
    <message>
        <source>There is no device &quot;%1&quot;. Choose auto, cpu, cuda or cuda:N.</source>
        <translation>没有设备“%1”。请选择 auto、cpu、cuda 或 cuda:N。</translation>
    </message>
    <message>
        <source>The device %1 is not available: LibTorch sees %2 CUDA devices. Choose cpu, or install the NVIDIA driver and build with the CUDA LibTorch.</source>
        <translation>设备 %1 不可用：LibTorch 检测到 %2 个 CUDA 设备。请选择 cpu，或安装 NVIDIA 驱动并用 CUDA 版 LibTorch 构建。</translation>
    </message>
    <message>
        <source>This processor cannot compute in bfloat16. Choose the precision auto or float32.</source>
        <translation>此处理器不支持 bfloat16 计算。请选择精度 auto 或 float32。</translation>
    </message>
    <message>
        <source>float16 needs a GPU. Choose the precision auto or float32.</source>
        <translation>float16 需要 GPU。请选择精度 auto 或 float32。</translation>
    </message>
    <message>
        <source>int8 needs the device cpu and a LibTorch with oneDNN. Choose the precision auto.</source>
        <translation>int8 需要设备 cpu 以及带 oneDNN 的 LibTorch。请选择精度 auto。</translation>
    </message>
    <message>
        <source>There is no precision &quot;%1&quot;. Choose auto, float32, bfloat16, float16 or int8.</source>
        <translation>没有精度“%1”。请选择 auto、float32、bfloat16、float16 或 int8。</translation>
    </message>
    <message>
        <source>GPU (%1), %2</source>
        <translation>GPU（%1），%2</translation>
    </message>
    <message>
        <source>CPU, 1 thread, %1</source>
        <translation>CPU，1 个线程，%1</translation>
    </message>
    <message>
        <source>CPU, %1 threads, %2</source>
        <translation>CPU，%1 个线程，%2</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>一个名称</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>一个数</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>介于 %1 到 %2 的整数</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>数值列表</translation>
    </message>
    <message>
        <source>a list of names</source>
        <translation>名称列表</translation>
    </message>
    <message>
        <source>the setting %1 %2</source>
        <translation>设置 %1 %2</translation>
    </message>
    <message>
        <source>must be %1. Correct it, or copy the model again.</source>
        <translation>必须是%1。请更正，或重新复制模型。</translation>
    </message>
    <message>
        <source>is missing; it must be %1. Add it, or copy the model again.</source>
        <translation>缺失；它必须是%1。请添加，或重新复制模型。</translation>
    </message>
    <message>
        <source>a network that is not DeepLabCut&apos;s</source>
        <translation>非 DeepLabCut 的网络</translation>
    </message>
    <message>
        <source>a ResNet pose model</source>
        <translation>ResNet 姿态模型</translation>
    </message>
    <message>
        <source>an RTMPose model</source>
        <translation>RTMPose 模型</translation>
    </message>
    <message>
        <source>an SSDLite detector</source>
        <translation>SSDLite 检测器</translation>
    </message>
    <message>
        <source>this checkpoint holds %1, where an HRNet or a Faster R-CNN is needed. Choose another.</source>
        <translation>需要 HRNet 或 Faster R-CNN，而此检查点含有的是：%1。请另选一个。</translation>
    </message>
    <message>
        <source>is %1, and Pugmark builds only %2. Run this model in DeepLabCut.</source>
        <translation>为 %1，而 Pugmark 只能构建 %2。请在 DeepLabCut 中运行此模型。</translation>
    </message>
    <message>
        <source>this backbone is not whole: it lacks %1. Choose another one.</source>
        <translation>此主干网络不完整：缺少 %1。请另选一个。</translation>
    </message>
    <message>
        <source>asks for a confidence that Pugmark does not compute. Run without --exact.</source>
        <translation>要求一种 Pugmark 不计算的置信度。请去掉 --exact 后运行。</translation>
    </message>
    <message>
        <source>The GPU has too little free memory for RTMPose. Close other programs that use it, or choose the device cpu.</source>
        <translation>GPU 的可用显存不足以运行 RTMPose。请关闭其他占用它的程序，或选择设备 cpu。</translation>
    </message>
    <message>
        <source>is true, and Pugmark builds only the network without it. Run this model in DeepLabCut.</source>
        <translation>为 true，而 Pugmark 只能构建不带该项的网络。请在 DeepLabCut 中运行此模型。</translation>
    </message>
    <message>
        <source>does not divide model.neck.dim. Use the file that the model was trained with.</source>
        <translation>不能整除 model.neck.dim。请使用训练该模型时所用的文件。</translation>
    </message>
    <message>
        <source>is not two numbers that divide a quarter of the crop&apos;s height and width. Use the file that the model was trained with.</source>
        <translation>不是能整除裁剪图高和宽四分之一的两个数。请使用训练该模型时所用的文件。</translation>
    </message>
    <message>
        <source>DLCRNet joins keypoints to animals, so it needs at least two. Choose another network.</source>
        <translation>DLCRNet 将关键点连接成动物，因此至少需要两个关键点。请另选网络。</translation>
    </message>
    <message>
        <source>its head is not DLCRNet&apos;s usual one, so its keypoints cannot be changed. Train it with the keypoints that it has, or start from ImageNet.</source>
        <translation>其预测头不是 DLCRNet 的常规预测头，因此无法更改关键点。请用它现有的关键点训练，或从 ImageNet 开始。</translation>
    </message>
    <message>
        <source>must be the numbers of two keypoints. Use the file that DeepLabCut wrote.</source>
        <translation>必须是两个关键点的编号。请使用 DeepLabCut 写入的文件。</translation>
    </message>
    <message>
        <source>lists no pair of keypoints. Use the file that DeepLabCut wrote, for a model with at least two keypoints.</source>
        <translation>未列出任何关键点对。请使用 DeepLabCut 为至少含两个关键点的模型写入的文件。</translation>
    </message>
    <message>
        <source>must lie between 0 and 1000. DeepLabCut&apos;s own is %1.</source>
        <translation>必须在 0 到 1000 之间。DeepLabCut 自己的值为 %1。</translation>
    </message>
    <message>
        <source>needs a locref_config and a paf_config with the layers of its heatmap_config. Use the file that DeepLabCut wrote.</source>
        <translation>需要 locref_config 和 paf_config，且其各层与 heatmap_config 相同。请使用 DeepLabCut 写入的文件。</translation>
    </message>
    <message>
        <source>is not followed. Remove it, and give its height as --heights.</source>
        <translation>不会被采用。请将其删除，并用 --heights 给出其高度。</translation>
    </message>
    <message>
        <source>the predictions from frame %1 on are damaged. The labels are not affected. Analyze the video again.</source>
        <translation>从第 %1 帧起的预测已损坏。标注不受影响。请重新分析视频。</translation>
    </message>
    <message>
        <source>A name cannot be empty. Type one.</source>
        <translation>名称不能为空。请输入名称。</translation>
    </message>
    <message>
        <source>The name “%1” is used twice. Choose another.</source>
        <translation>名称“%1”重复。请换一个。</translation>
    </message>
    <message>
        <source>A link or a left/right pair needs two different points. Choose two.</source>
        <translation>连线或左右配对需要两个不同的点。请选择两个点。</translation>
    </message>
    <message>
        <source>“%1” is in a left/right pair already. Remove that pair first.</source>
        <translation>“%1”已在某个左右配对中。请先移除该配对。</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is missing. Install it (libqt6sql6-sqlite on Debian).</source>
        <translation>缺少 Qt 的 SQLite 驱动。请安装（Debian 上为 libqt6sql6-sqlite）。</translation>
    </message>
    <message>
        <source>this project is damaged (%1). Go back to a copy of it.</source>
        <translation>此项目已损坏（%1）。请改用它的备份。</translation>
    </message>
    <message>
        <source>the disk is full. Free some space, or save the project elsewhere.</source>
        <translation>磁盘已满。请释放一些空间，或将项目保存到别处。</translation>
    </message>
    <message>
        <source>the disk failed, is full or is no longer connected. Check it and try again, or save the project elsewhere.</source>
        <translation>磁盘出现故障、已满或已断开。请检查后重试，或将项目保存到别处。</translation>
    </message>
    <message>
        <source>the project or its folder is read-only, or has been moved. Check its permissions, or save the project elsewhere.</source>
        <translation>项目或其文件夹为只读，或已被移动。请检查其权限，或将项目保存到别处。</translation>
    </message>
    <message>
        <source>another program is using this project. Close it there and try again.</source>
        <translation>其他程序正在使用此项目。请在那里关闭后重试。</translation>
    </message>
    <message>
        <source>its pictures are packed inside it. Convert it to a DeepLabCut project and import that.</source>
        <translation>其图像打包在文件内部。请将其转换为 DeepLabCut 项目后再导入。</translation>
    </message>
    <message>
        <source>it has no picture “%1”. Check the label file.</source>
        <translation>其中没有图像“%1”。请检查标注文件。</translation>
    </message>
    <message>
        <source>this project is already open on %1. Close it there, or open it read-only.</source>
        <translation>此项目已在别处（%1）打开。请在那里关闭，或以只读方式打开。</translation>
    </message>
    <message>
        <source>another computer</source>
        <translation>另一台计算机</translation>
    </message>
    <message>
        <source>this is the open project itself. Choose another name for the copy.</source>
        <translation>这就是当前打开的项目。请为副本另取一个名称。</translation>
    </message>
    <message>
        <source>the folder is read-only or its disk is full. Choose another folder.</source>
        <translation>文件夹为只读，或其磁盘已满。请另选文件夹。</translation>
    </message>
    <message>
        <source>this file cannot be read. Check its permissions.</source>
        <translation>无法读取此文件。请检查其权限。</translation>
    </message>
    <message>
        <source>this is not a Pugmark project. Choose a .pugmark file that Pugmark saved.</source>
        <translation>这不是 Pugmark 项目。请选择由 Pugmark 保存的 .pugmark 文件。</translation>
    </message>
    <message>
        <source>A bout needs a behavior, and at least one frame between 0 and %1. Check “%2” at frame %3.</source>
        <translation>片段需要一种行为，以及至少一个介于 0 到 %1 的帧。请检查第 %3 帧处的“%2”。</translation>
    </message>
    <message>
        <source>this project is open read-only. Save it under another name or in another folder to edit it.</source>
        <translation>此项目以只读方式打开。如需编辑，请用其他名称保存或保存到其他文件夹。</translation>
    </message>
    <message>
        <source>this project was changed elsewhere. Open it again, or save yours under another name.</source>
        <translation>此项目已在别处被更改。请重新打开，或将您的版本另存为其他名称。</translation>
    </message>
    <message>
        <source>the open project is no longer there. Save it under another name.</source>
        <translation>打开的项目已不在原处。请用其他名称保存。</translation>
    </message>
    <message>
        <source>the table “%1” has an impossible value</source>
        <translation>表“%1”中有不合理的值</translation>
    </message>
    <message>
        <source>its skeleton or individuals are impossible</source>
        <translation>其骨架或个体不合理</translation>
    </message>
    <message>
        <source>this is not a folder. Choose the folder of images.</source>
        <translation>这不是文件夹。请选择图像文件夹。</translation>
    </message>
    <message>
        <source>this is not a file. Choose the video.</source>
        <translation>这不是文件。请选择视频。</translation>
    </message>
    <message>
        <source>the project has it already, with labels or behavior work of its own. Choose another.</source>
        <translation>项目中已有它，且带有自己的标注或行为数据。请另选一个。</translation>
    </message>
    <message>
        <source>its frame numbers are not between 0 and %1. Check that it is the right file.</source>
        <translation>其帧号不在 0 到 %1 之间。请确认文件是否正确。</translation>
    </message>
    <message>
        <source>the project is no longer there. Open it where it is now.</source>
        <translation>项目已不在原处。请从其当前位置打开。</translation>
    </message>
    <message>
        <source>Reading predictions</source>
        <translation>正在读取预测</translation>
    </message>
    <message>
        <source>reading was stopped.</source>
        <translation>读取已停止。</translation>
    </message>
    <message>
        <source>a newer Pugmark made this project (format %1; this one reads up to %2). Update Pugmark.</source>
        <translation>此项目由较新版本的 Pugmark 创建（格式 %1；当前版本最高支持 %2）。请更新 Pugmark。</translation>
    </message>
    <message>
        <source>its tables are not Pugmark&apos;s</source>
        <translation>其中的表不是 Pugmark 的</translation>
    </message>
    <message>
        <source>Carrying the points</source>
        <translation>正在传递各点</translation>
    </message>
    <message>
        <source>Evenly spaced</source>
        <translation>均匀间隔</translation>
    </message>
    <message>
        <source>Comparing frames</source>
        <translation>正在比较各帧</translation>
    </message>
    <message>
        <source>A different look</source>
        <translation>外观不同</translation>
    </message>
    <message>
        <source>Judging the predictions</source>
        <translation>正在评判预测</translation>
    </message>
    <message>
        <source>Low confidence: %1</source>
        <translation>低置信度：%1</translation>
    </message>
    <message>
        <source>Jump: %1</source>
        <translation>跳变：%1</translation>
    </message>
    <message>
        <source>Odd length: %1 to %2</source>
        <translation>长度异常：%1 到 %2</translation>
    </message>
    <message>
        <source>Looking for swaps</source>
        <translation>正在查找身份互换</translation>
    </message>
    <message>
        <source>it has %1 frames, and none in the range that was asked for.</source>
        <translation>它有 %1 帧，但都不在所要求的范围内。</translation>
    </message>
    <message>
        <source>%1 sees no animal in it with a confidence of %2, so it has nothing to learn from. Label about ten frames and train instead.</source>
        <translation>%1 在其中没有找到置信度达到 %2 的动物，因此无从学习。请改为标注约十帧后训练。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is mapped to &quot;%2&quot;, which the model does not have. Choose among %3.</source>
        <translation>“%1”被映射到“%2”，但模型中没有该点。请从 %3 中选择。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; both stand for %3. Leave one out with --map &quot;%2=&quot;.</source>
        <translation>“%1”和“%2”都对应 %3。请用 --map &quot;%2=&quot; 排除其一。</translation>
    </message>
    <message>
        <source>fewer than two of its points (%1) match the model&apos;s (%2). Pair them with --map LABEL=KEYPOINT, or for another kind of animal use --method transfer.</source>
        <translation>它的点（%1）中与模型的点（%2）匹配的不足两个。请用 --map LABEL=KEYPOINT 配对；若是其他种类的动物，请使用 --method transfer。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; maps nothing. Write LABEL=KEYPOINT, such as back=mouse_center.</source>
        <translation>“%1”没有给出映射。请写成 LABEL=KEYPOINT，如 back=mouse_center。</translation>
    </message>
    <message>
        <source>The labels have names of a mouse seen from above, so the model gets all 27 of those points. For the labels&apos; own points, or another animal, give --vocabulary labels.</source>
        <translation>这些标注使用了俯视小鼠的点名称，因此模型将包含全部 27 个点。如需只用标注自身的点，或用于其他动物，请给出 --vocabulary labels。</translation>
    </message>
    <message>
        <source>%1: labels without a keypoint of their name were matched by position (+ marks a new keypoint): %2. Correct any with --map.</source>
        <translation>%1：没有同名关键点的标注点已按位置匹配（+ 表示新关键点）：%2。可用 --map 更正。</translation>
    </message>
    <message>
        <source>fewer than two of its points are left to train on. Leave fewer out.</source>
        <translation>剩下可用于训练的点不足两个。请少排除一些。</translation>
    </message>
    <message>
        <source>fewer than two of its points (%1) match the model&apos;s (%2). Pair them in the table (--map LABEL=KEYPOINT), or for another kind of animal train a new model (--method transfer).</source>
        <translation>它的点（%1）中与模型的点（%2）匹配的不足两个。请在表中配对（--map LABEL=KEYPOINT）；若是其他种类的动物，请训练新模型（--method transfer）。</translation>
    </message>
    <message>
        <source>composed scenes train only compact models with the 27 points of a mouse seen from above. Start from %1.</source>
        <translation>合成场景只能训练含俯视小鼠 27 个点的紧凑型模型。请从 %1 开始。</translation>
    </message>
    <message>
        <source>its labels in %1 lie outside the picture. Was it resized after labelling?</source>
        <translation>它在 %1 中的标注位于图像之外。图像是否在标注后被缩放过？</translation>
    </message>
    <message>
        <source>Preparing the pictures of %1</source>
        <translation>正在准备 %1 的图像</translation>
    </message>
    <message>
        <source>%1: %2 of %3 pictures are left out, as too few of their points are placed to tell the animal&apos;s size.</source>
        <translation>%1：%3 张图像中有 %2 张已排除，因为放置的点太少，无法判断动物的大小。</translation>
    </message>
    <message>
        <source>%1: the model has no keypoint for %2. To use one, give --map LABEL=KEYPOINT.</source>
        <translation>%1：模型中没有对应 %2 的关键点。如需使用，请给出 --map LABEL=KEYPOINT。</translation>
    </message>
    <message>
        <source>this is a folder. Name the videos in it.</source>
        <translation>这是文件夹。请指定其中的视频。</translation>
    </message>
    <message>
        <source>Labelling with %1</source>
        <translation>正在用 %1 标注</translation>
    </message>
    <message>
        <source>%1 is sure of an animal in only %2 frames, and teaching needs %3. Choose a model that works on these videos, or label some frames and train instead.</source>
        <translation>%1 只在 %2 帧中确信有动物，而蒸馏需要 %3 帧。请选择适用于这些视频的模型，或改为标注一些帧后训练。</translation>
    </message>
    <message>
        <source>On %1 frames that it did not learn from, it finds none of the teacher&apos;s animals.</source>
        <translation>在未用于学习的 %1 帧上，教师模型找到的动物它一只也没找到。</translation>
    </message>
    <message>
        <source>On %1 frames that it did not learn from, it finds %2 of the teacher&apos;s %3 animals, and its points lie a median of %4 pixels from the teacher&apos;s (%5% of the animal&apos;s size; mean %6).</source>
        <translation>在未用于学习的 %1 帧上，它找到了教师模型 %3 只动物中的 %2 只，其点与教师模型的点的距离中位数为 %4 像素（动物大小的 %5%；平均 %6）。</translation>
    </message>
    <message>
        <source>It analyses %1 frames a second, and its pose network is %2 times as fast as the teacher&apos;s.</source>
        <translation>它每秒分析 %1 帧，其姿态网络的速度是教师模型的 %2 倍。</translation>
    </message>
    <message>
        <source>Evaluating %1</source>
        <translation>正在评估 %1</translation>
    </message>
    <message>
        <source>it has no labels. Label about ten frames first.</source>
        <translation>其中没有标注。请先标注约十帧。</translation>
    </message>
    <message>
        <source>no point is placed in any of its pictures. Label about ten frames first.</source>
        <translation>其所有图像中都没有放置点。请先标注约十帧。</translation>
    </message>
    <message>
        <source>%1 of its %2 labelled pictures are missing. The first is in %3. Put them back, or remove their labels.</source>
        <translation>其 %2 张已标注图像中有 %1 张缺失。第一张位于 %3。请将它们放回，或删除其标注。</translation>
    </message>
    <message>
        <source>only one frame is labelled, and training needs two at the least. About ten, in different postures, give a useful model.</source>
        <translation>只标注了一帧，而训练至少需要两帧。标注约十帧不同的姿势即可得到实用的模型。</translation>
    </message>
    <message>
        <source>a single point does not tell an animal&apos;s size. Place two or more, far apart, in each frame.</source>
        <translation>仅凭一个点无法判断动物的大小。请在每帧中放置至少两个相距较远的点。</translation>
    </message>
    <message>
        <source>Training diverged at step %1: the loss went from %2 to %3, so no new model was written. Try a tenth of the learning rate, which was %4.</source>
        <translation>训练在第 %1 步发散：损失从 %2 变为 %3，因此未写入新模型。请尝试将学习率（原为 %4）降到十分之一。</translation>
    </message>
    <message>
        <source>Training the pose network</source>
        <translation>正在训练姿态网络</translation>
    </message>
    <message>
        <source>Training the detector</source>
        <translation>正在训练检测器</translation>
    </message>
    <message>
        <source>Matching keypoints</source>
        <translation>正在匹配关键点</translation>
    </message>
    <message>
        <source>no point is placed in it, so there is nothing to match. Label some frames first.</source>
        <translation>其中没有放置任何点，因此无从匹配。请先标注一些帧。</translation>
    </message>
    <message>
        <source>%1: %2 finds only %3 of %4 labelled animals, so no point is matched by its position. For another kind of animal or view, train by transfer.</source>
        <translation>%1：%2 只找到 %4 只已标注动物中的 %3 只，因此没有按位置匹配任何点。若是其他种类的动物或视角，请用迁移学习训练。</translation>
    </message>
    <message>
        <source>none of the frames that were tried can be decoded. Leave this video out.</source>
        <translation>尝试过的帧都无法解码。请排除此视频。</translation>
    </message>
    <message>
        <source>%1 is not used: only replay and composed scenes learn from unlabelled videos.</source>
        <translation>未使用 %1：只有回放和合成场景会从未标注的视频中学习。</translation>
    </message>
    <message>
        <source>no picture has an animal with enough points to train on. Label at least its nose and the base of its tail.</source>
        <translation>没有哪张图像中的动物具有足够训练的点。请至少标注其鼻子和尾根。</translation>
    </message>
    <message>
        <source>this folder is not empty. Choose a new one, or give --overwrite.</source>
        <translation>此文件夹非空。请选择新文件夹，或给出 --overwrite。</translation>
    </message>
    <message>
        <source>another run is training into this folder. Wait for it, or choose a new folder.</source>
        <translation>另一次训练正在写入此文件夹。请等待其完成，或选择新文件夹。</translation>
    </message>
    <message>
        <source>it has no SuperAnimalConversionTables. Choose another table, or let Pugmark match the points.</source>
        <translation>其中没有 SuperAnimalConversionTables。请另选转换表，或让 Pugmark 匹配各点。</translation>
    </message>
    <message>
        <source>its first row must name the columns: one of labels, such as gt, and MasterName.</source>
        <translation>其第一行必须给出列名：一列标注点（如 gt），以及 MasterName。</translation>
    </message>
    <message>
        <source>a conversion table has %1 rows at most. Choose another file.</source>
        <translation>转换表最多 %1 行。请另选文件。</translation>
    </message>
    <message>
        <source>line %1 has %2 cells, but the first row has %3. Give it one for each column.</source>
        <translation>第 %1 行有 %2 个单元格，而第一行有 %3 个。请为每列各提供一个。</translation>
    </message>
    <message>
        <source>line %1 gives &quot;%2&quot; a second keypoint. Keep one of its rows.</source>
        <translation>第 %1 行为“%2”指定了第二个关键点。请只保留其中一行。</translation>
    </message>
    <message>
        <source>Predicting unlabelled points in %1</source>
        <translation>正在预测 %1 中未标注的点</translation>
    </message>
    <message>
        <source>Labelling %1</source>
        <translation>正在标注 %1</translation>
    </message>
    <message>
        <source>this folder holds no unfinished training run. Start a new one.</source>
        <translation>此文件夹中没有未完成的训练。请开始新的训练。</translation>
    </message>
    <message>
        <source>it names no method or no labels. Start a new run.</source>
        <translation>其中未指明方法或标注。请开始新的训练。</translation>
    </message>
    <message>
        <source>the labels or the starting model have changed since this run was stopped, so it cannot go on. Start a new run.</source>
        <translation>此次训练停止后，标注或起始模型已更改，因此无法继续。请开始新的训练。</translation>
    </message>
    <message>
        <source>this is not the state of a training run. Start a new run.</source>
        <translation>这不是训练的状态文件。请开始新的训练。</translation>
    </message>
    <message>
        <source>drawing the sample was stopped.</source>
        <translation>示例的绘制已停止。</translation>
    </message>
    <message>
        <source>Drawing the synthetic sample</source>
        <translation>正在绘制合成示例</translation>
    </message>
    <message>
        <source>Give --backbone %1.</source>
        <translation>请给出 --backbone %1。</translation>
    </message>
    <message>
        <source>Give --model with a model that has the backbone %1, --backbone with timm&apos;s ImageNet weights of it, or --backbone %2 for random weights.</source>
        <translation>请用 --model 给出主干网络为 %1 的模型，或用 --backbone 给出它在 timm 中的 ImageNet 权重，或用 --backbone %2 使用随机权重。</translation>
    </message>
    <message>
        <source>--backbone %1 needs a --network that can start from random weights: a ResNet, an HRNet, RTMPose or AnimalTokenPose.</source>
        <translation>--backbone %1 需要能从随机权重开始的 --network：ResNet、HRNet、RTMPose 或 AnimalTokenPose。</translation>
    </message>
    <message>
        <source>A new %1 needs a start. %2</source>
        <translation>新的 %1 需要一个起点。%2</translation>
    </message>
    <message>
        <source>Pugmark runs this network (%1), but cannot train or adapt it. Start from another model, or teach a compact one from this with `pugmark distil`.</source>
        <translation>Pugmark 可以运行此网络（%1），但无法训练或适配它。请从其他模型开始，或用 `pugmark distil` 由它蒸馏出紧凑型模型。</translation>
    </message>
    <message>
        <source>a new %1 cannot start from this %2. %3</source>
        <translation>新的 %1 不能以此 %2 为起点。%3</translation>
    </message>
    <message>
        <source>%1 sees whole frames and has no detector. Leave out --detector.</source>
        <translation>%1 查看整帧，没有检测器。请去掉 --detector。</translation>
    </message>
    <message>
        <source>For this network, --input-size is a multiple of 32, not %1.</source>
        <translation>对于此网络，--input-size 应为 32 的倍数，而不是 %1。</translation>
    </message>
    <message>
        <source>its head was made for crops of one size. Leave out --input-size, or give --network for a new head.</source>
        <translation>其预测头只适用于一种尺寸的裁剪图。请去掉 --input-size，或给出 --network 以新建预测头。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is to be a new keypoint &quot;%2&quot;, but the model has one of that name. Choose another name, or pair the two.</source>
        <translation>“%1”将成为新关键点“%2”，但模型中已有同名关键点。请换一个名称，或将两者配对。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is mapped to &quot;%2&quot;, which the model does not have. Write &quot;+%2&quot; for a new keypoint, or choose among %3.</source>
        <translation>“%1”被映射到“%2”，但模型中没有该点。如需新建关键点，请写“+%2”，或从 %3 中选择。</translation>
    </message>
    <message>
        <source>a model can have %1 keypoints at most. Leave some out.</source>
        <translation>模型最多只能有 %1 个关键点。请排除一些。</translation>
    </message>
    <message>
        <source>A flip test needs to know which points change sides in a mirror. Name them in pairs, such as left_paw and right_paw, and label both; or train without it.</source>
        <translation>翻转测试需要知道哪些点在镜像中左右互换。请成对命名（如 left_paw 和 right_paw）并都加以标注；或在训练时不使用翻转测试。</translation>
    </message>
    <message>
        <source>The validation error rose from %1 to %2 pixels. Check the labels and their keypoints, or try a lower learning rate.</source>
        <translation>验证误差从 %1 像素升至 %2 像素。请检查标注及其对应的关键点，或尝试更低的学习率。</translation>
    </message>
    <message>
        <source>--backbone is for a new model. Give --method transfer too.</source>
        <translation>--backbone 用于新模型。请同时给出 --method transfer。</translation>
    </message>
    <message>
        <source>--network is one of %1, not %2.</source>
        <translation>--network 应为 %1 之一，而不是 %2。</translation>
    </message>
    <message>
        <source>--network is for a new model. Give --method transfer too.</source>
        <translation>--network 用于新模型。请同时给出 --method transfer。</translation>
    </message>
    <message>
        <source>Composed scenes have crops of their own. Leave out --crop-augmentation.</source>
        <translation>合成场景有自己的裁剪方式。请去掉 --crop-augmentation。</translation>
    </message>
    <message>
        <source>--method transfer starts from --backbone or from --model. Leave one out.</source>
        <translation>--method transfer 从 --backbone 或 --model 开始。请去掉其一。</translation>
    </message>
    <message>
        <source>--input-size is a multiple of 16, from 32 to 1024, not %1.</source>
        <translation>--input-size 应为 32 到 1024 之间的 16 的倍数，而不是 %1。</translation>
    </message>
    <message>
        <source>Pugmark runs the detector %1, but cannot train it.</source>
        <translation>Pugmark 可以运行检测器 %1，但无法训练它。</translation>
    </message>
    <message>
        <source>This network sees whole frames and has no detector. Leave out the detector steps.</source>
        <translation>此网络查看整帧，没有检测器。请不要指定检测器步数。</translation>
    </message>
    <message>
        <source>Leave out the detector steps, or give --detector starter-mouse for one that learns.</source>
        <translation>请不要指定检测器步数，或给出 --detector starter-mouse 以使用可训练的检测器。</translation>
    </message>
    <message>
        <source>It stays as it is. If it misses your animals, give --detector starter-mouse.</source>
        <translation>它将保持不变。如果它漏检您的动物，请给出 --detector starter-mouse。</translation>
    </message>
    <message>
        <source>%1: the %2 frames of %3, out of %4, are held out for validation and not learnt from. To learn from them too, set the validation share to 0.</source>
        <translation>%1：共 %4 帧，其中 %3 的 %2 帧留作验证，不用于学习。如需也用它们学习，请将验证比例设为 0。</translation>
    </message>
    <message>
        <source>this record of a training run is damaged. Restore or delete it.</source>
        <translation>此训练记录已损坏。请恢复或删除。</translation>
    </message>
    <message>
        <source>this record of a training run is from a newer Pugmark. Update Pugmark.</source>
        <translation>此训练记录来自较新版本的 Pugmark。请更新 Pugmark。</translation>
    </message>
    <message>
        <source>This FFmpeg was built without the input device %1. Install Debian&apos;s.</source>
        <translation>此 FFmpeg 构建时未包含输入设备 %1。请安装 Debian 的版本。</translation>
    </message>
    <message>
        <source>Cameras need FFmpeg&apos;s libavdevice, which cannot be loaded (%1). Install the package libavdevice%2.</source>
        <translation>相机需要 FFmpeg 的 libavdevice，但无法加载（%1）。请安装软件包 libavdevice%2。</translation>
    </message>
    <message>
        <source>you may not use this camera. Ask to be added to the group &quot;video&quot;, and log in again.</source>
        <translation>您无权使用此相机。请申请加入“video”用户组，然后重新登录。</translation>
    </message>
    <message>
        <source>another program is using this camera. Close that program.</source>
        <translation>其他程序正在使用此相机。请关闭该程序。</translation>
    </message>
    <message>
        <source>this is no camera, or it cannot deliver such pictures (%1). `pugmark live --list` shows the cameras; try one without a size, a rate or MJPEG.</source>
        <translation>这不是相机，或它无法提供此类画面（%1）。`pugmark live --list` 可显示相机；请尝试不指定尺寸、帧率或 MJPEG。</translation>
    </message>
    <message>
        <source>Waiting for the first picture</source>
        <translation>正在等待第一帧画面</translation>
    </message>
    <message>
        <source>stopped before the first picture came.</source>
        <translation>在收到第一帧画面之前已停止。</translation>
    </message>
    <message>
        <source>FFmpeg cannot decode this camera&apos;s pictures. Try it with MJPEG.</source>
        <translation>FFmpeg 无法解码此相机的画面。请尝试使用 MJPEG。</translation>
    </message>
    <message>
        <source>the camera stopped sending pictures (%1). Check its cable.</source>
        <translation>相机已停止发送画面（%1）。请检查其线缆。</translation>
    </message>
    <message>
        <source>the camera&apos;s pictures cannot be decoded. Check its cable, or try another size.</source>
        <translation>无法解码相机的画面。请检查其线缆，或尝试其他尺寸。</translation>
    </message>
    <message>
        <source>%1: the camera gives %2 x %3 at %4 frames a second, not what was asked. MJPEG often allows more.</source>
        <translation>%1：相机提供的是 %2 x %3、每秒 %4 帧，与请求的不同。MJPEG 通常能达到更高的规格。</translation>
    </message>
    <message>
        <source>this is not a regular file. Name a video or a folder of images.</source>
        <translation>这不是普通文件。请指定视频或图像文件夹。</translation>
    </message>
    <message>
        <source>this file is empty, so it is not a video. Copy it again from its source.</source>
        <translation>此文件为空，不是视频。请从来源重新复制。</translation>
    </message>
    <message>
        <source>this is not a video. Choose an MP4, AVI, MKV or MOV file, or a folder of images.</source>
        <translation>这不是视频。请选择 MP4、AVI、MKV 或 MOV 文件，或图像文件夹。</translation>
    </message>
    <message>
        <source>this video&apos;s header is damaged or missing, as when a recording or a copy is interrupted. Copy it again from its source, or repair it.</source>
        <translation>此视频的文件头损坏或缺失，像是录制或复制曾被中断。请从来源重新复制，或进行修复。</translation>
    </message>
    <message>
        <source>this is not a video: it has no picture track. Choose the camera&apos;s recording.</source>
        <translation>这不是视频：它没有视频轨道。请选择相机的录像。</translation>
    </message>
    <message>
        <source>its codec (%1) cannot be decoded. Convert the video to H.264.</source>
        <translation>无法解码其编码格式（%1）。请将视频转换为 H.264。</translation>
    </message>
    <message>
        <source>it has changed since it was opened. Open it again.</source>
        <translation>它在打开后已被更改。请重新打开。</translation>
    </message>
    <message>
        <source>this folder holds no images. Choose a video, or a folder of PNG, JPEG, TIFF or BMP files.</source>
        <translation>此文件夹不含图像。请选择视频，或含 PNG、JPEG、TIFF 或 BMP 文件的文件夹。</translation>
    </message>
    <message>
        <source>%1: only the first page of a TIFF stack is read. Save the pages as a folder of images or as a video.</source>
        <translation>%1：只会读取 TIFF 堆栈的第一页。请将各页保存为图像文件夹或视频。</translation>
    </message>
    <message>
        <source>this is not a picture. Choose a PNG, JPEG, TIFF or BMP file.</source>
        <translation>这不是图像。请选择 PNG、JPEG、TIFF 或 BMP 文件。</translation>
    </message>
    <message>
        <source>this picture is damaged, of a rare kind, or over the limit of %1 pixels. Copy it again, or save it as a smaller PNG file.</source>
        <translation>此图像已损坏、类型罕见，或超过了 %1 像素的上限。请重新复制，或另存为较小的 PNG 文件。</translation>
    </message>
    <message>
        <source>it is over the limit of %1 frames. Split it into shorter videos.</source>
        <translation>超过了 %1 帧的上限。请将其拆分为较短的视频。</translation>
    </message>
    <message>
        <source>stopped while its frames were being counted.</source>
        <translation>在统计帧数时停止。</translation>
    </message>
    <message>
        <source>Counting frames</source>
        <translation>正在统计帧数</translation>
    </message>
    <message>
        <source>a picture of %1 x %2 is over the limit of %3 pixels a side and %4 in all. Scale it down first.</source>
        <translation>%1 x %2 的图像超过了每边 %3 像素、总计 %4 像素的上限。请先将其缩小。</translation>
    </message>
    <message>
        <source>none of its frames can be decoded, so it is damaged or not a video. Copy it again from its source.</source>
        <translation>其所有帧都无法解码，说明它已损坏或不是视频。请从来源重新复制。</translation>
    </message>
    <message>
        <source>%1: the file is cut short. The %2 frames before the cut are used.</source>
        <translation>%1：文件被截断。将使用截断前的 %2 帧。</translation>
    </message>
    <message>
        <source>%1: a part of the file is unreadable. Going by the frame rate it held %2 frames, which are left empty.</source>
        <translation>%1：文件有一部分无法读取。按帧率推算，该部分含 %2 帧，这些帧将留空。</translation>
    </message>
    <message>
        <source>a recording is an MP4 or Matroska file. Give a name that ends in .mp4 or .mkv.</source>
        <translation>录像须为 MP4 或 Matroska 文件。请给出以 .mp4 或 .mkv 结尾的名称。</translation>
    </message>
    <message>
        <source>this file exists, and a recording never replaces one. Choose another name.</source>
        <translation>此文件已存在，而录制绝不会替换文件。请换一个名称。</translation>
    </message>
    <message>
        <source>there are no frames to write. Choose a range with some in it.</source>
        <translation>没有可写入的帧。请选择含有帧的范围。</translation>
    </message>
    <message>
        <source>%1, HRNet-w32</source>
        <translation>%1，HRNet-w32</translation>
    </message>
    <message>
        <source>Pick this if unsure: it is DeepLabCut&apos;s own default for these animals.</source>
        <translation>不确定时请选它：这是 DeepLabCut 对这些动物的默认模型。</translation>
    </message>
    <message>
        <source>%1, ResNet-50</source>
        <translation>%1，ResNet-50</translation>
    </message>
    <message>
        <source>Pick this to match a study that used DeepLabCut&apos;s ResNet-50.</source>
        <translation>如需与使用 DeepLabCut ResNet-50 的研究保持一致，请选它。</translation>
    </message>
    <message>
        <source>%1, RTMPose-s</source>
        <translation>%1，RTMPose-s</translation>
    </message>
    <message>
        <source>Pick this for long videos, a camera or a slow computer: it is the lightest.</source>
        <translation>用于长视频、相机或较慢的计算机时请选它：它最轻量。</translation>
    </message>
    <message>
        <source>%1 detector, ResNet-50</source>
        <translation>%1 检测器，ResNet-50</translation>
    </message>
    <message>
        <source>The most thorough and the slowest. For small or crowded animals.</source>
        <translation>最细致，也最慢。适用于较小或拥挤的动物。</translation>
    </message>
    <message>
        <source>%1 detector, MobileNet</source>
        <translation>%1 检测器，MobileNet</translation>
    </message>
    <message>
        <source>A middle way, for a computer without a graphics card.</source>
        <translation>折中之选，适用于没有显卡的计算机。</translation>
    </message>
    <message>
        <source>%1 detector, SSDLite</source>
        <translation>%1 检测器，SSDLite</translation>
    </message>
    <message>
        <source>The fastest. It shrinks the frame, so the animals must be large in it.</source>
        <translation>最快。它会缩小画面，因此动物在画面中必须较大。</translation>
    </message>
    <message>
        <source>The only published model for birds.</source>
        <translation>唯一已发布的鸟类模型。</translation>
    </message>
    <message>
        <source>Mice from above</source>
        <translation>俯视小鼠</translation>
    </message>
    <message>
        <source>Quadrupeds from the side</source>
        <translation>侧视四足动物</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>鸟类</translation>
    </message>
    <message>
        <source>Starter mouse, Pugmark&apos;s own small model</source>
        <translation>入门小鼠模型，Pugmark 自带的小模型</translation>
    </message>
    <message>
        <source>Try this first: it is fast and needs no download, but it has seen few kinds of arena.</source>
        <translation>请先试试它：速度快且无需下载，但它见过的场地类型不多。</translation>
    </message>
    <message>
        <source>ImageNet backbone, ResNet-%1</source>
        <translation>ImageNet 主干网络，ResNet-%1</translation>
    </message>
    <message>
        <source>Other species, from your own labels</source>
        <translation>其他物种，使用您自己的标注</translation>
    </message>
    <message>
        <source>The start for a small, fast model, which trains on a laptop.</source>
        <translation>小型快速模型的起点，可在笔记本电脑上训练。</translation>
    </message>
    <message>
        <source>The start for a ResNet-50 or a DLCRNet, which take much longer to train.</source>
        <translation>ResNet-50 或 DLCRNet 的起点，训练耗时要长得多。</translation>
    </message>
    <message>
        <source>This model comes with Pugmark. The README.md in its folder gives its terms and credits.</source>
        <translation>此模型随 Pugmark 提供。其文件夹中的 README.md 给出了条款和致谢。</translation>
    </message>
    <message>
        <source>These weights are from Ross Wightman&apos;s timm library, and were trained on ImageNet. They are not part of Pugmark, and are published under the Apache License 2.0.

This is a summary. The binding text is at https://huggingface.co/%1</source>
        <translation>这些权重来自 Ross Wightman 的 timm 库，在 ImageNet 上训练。它们不属于 Pugmark，以 Apache License 2.0 发布。

以上仅为摘要。具有约束力的文本见 https://huggingface.co/%1</translation>
    </message>
    <message>
        <source>The SuperAnimal-Bird weights are published by the DeepLabCut project. They are not part of Pugmark, and its licence does not cover them.

DeepLabCut allows its SuperAnimal weights for non-commercial research use only. These are reported to have no licence text of their own, so ask their authors before any other use.

This is a summary. Their page is https://huggingface.co/%1</source>
        <translation>SuperAnimal-Bird 权重由 DeepLabCut 项目发布。它们不属于 Pugmark，也不在其许可证的涵盖范围内。

DeepLabCut 仅允许将其 SuperAnimal 权重用于非商业研究。据称这些权重没有自己的许可证文本，因此用于任何其他用途前请先询问作者。

以上仅为摘要。其页面为 https://huggingface.co/%1</translation>
    </message>
    <message>
        <source>The SuperAnimal weights are the work of the Mathis laboratories at EPFL (Ye et al., Nature Communications, 2024). They are not part of Pugmark, and its licence does not cover them.

Their authors allow non-commercial research use only. Their licence is also reported to forbid passing the weights on and using them to harm animals deliberately; EPFL grants commercial licences.

This is a summary. The binding text is at https://huggingface.co/%1</source>
        <translation>SuperAnimal 权重是 EPFL 的 Mathis 实验室的成果（Ye et al., Nature Communications, 2024）。它们不属于 Pugmark，也不在其许可证的涵盖范围内。

其作者仅允许用于非商业研究。据称其许可证还禁止将权重转交他人，以及用其蓄意伤害动物；商业许可由 EPFL 授予。

以上仅为摘要。具有约束力的文本见 https://huggingface.co/%1</translation>
    </message>
    <message>
        <source>%1 is %2, which is none of the %3 snapshots in %4. Set it to -1, or name a snapshot&apos;s file.</source>
        <translation>%1 为 %2，不是 %4 中 %3 个快照中的任何一个。请将其设为 -1，或指定快照文件。</translation>
    </message>
    <message>
        <source>a TensorFlow model</source>
        <translation>TensorFlow 模型</translation>
    </message>
    <message>
        <source>a TensorFlow model (%1)</source>
        <translation>TensorFlow 模型（%1）</translation>
    </message>
    <message>
        <source>this is %1, as DeepLabCut 2 trained them, and Pugmark runs only PyTorch&apos;s. Train on the project&apos;s labels here, or train a new shuffle in DeepLabCut 3 with the engine pytorch.</source>
        <translation>这是 DeepLabCut 2 训练的那类 %1，而 Pugmark 只能运行 PyTorch 模型。请在此用该项目的标注训练，或在 DeepLabCut 3 中用 pytorch 引擎训练新的 shuffle。</translation>
    </message>
    <message>
        <source>no trained network is here: there is no snapshot-NUMBER.pt beside a pytorch_config.yaml. Train it in DeepLabCut 3, or name the snapshot&apos;s file.</source>
        <translation>此处没有训练好的网络：pytorch_config.yaml 旁边没有 snapshot-NUMBER.pt。请在 DeepLabCut 3 中训练，或指定快照文件。</translation>
    </message>
    <message>
        <source>%1 could not be downloaded from %2: %3. Check the connection, the proxy variables and HF_ENDPOINT, and try again; or fetch the file another way and use `pugmark models add FILE`.</source>
        <translation>无法从 %2 下载 %1：%3。请检查网络连接、代理变量和 HF_ENDPOINT 后重试；或通过其他方式获取文件，再使用 `pugmark models add FILE`。</translation>
    </message>
    <message>
        <source>Downloading %1</source>
        <translation>正在下载 %1</translation>
    </message>
    <message>
        <source>it redirects to an unsafe address</source>
        <translation>它重定向到了不安全的地址</translation>
    </message>
    <message>
        <source>it redirects without end</source>
        <translation>它不断地重定向</translation>
    </message>
    <message>
        <source>the server sent the wrong part of the file</source>
        <translation>服务器发送的不是所需的文件部分</translation>
    </message>
    <message>
        <source>The download was interrupted (%1); trying again.</source>
        <translation>下载中断（%1）；正在重试。</translation>
    </message>
    <message>
        <source>what arrived is not a whole checkpoint</source>
        <translation>收到的不是完整的检查点</translation>
    </message>
    <message>
        <source>%1 arrived whole, but its checksum is %2 where Pugmark&apos;s catalogue lists %3, so it was not kept. If you trust %4, fetch it with a browser and use `pugmark models add FILE`.</source>
        <translation>%1 已完整收到，但其校验和为 %2，而 Pugmark 的目录中列出的是 %3，因此未保留。如果您信任 %4，请用浏览器下载，再使用 `pugmark models add FILE`。</translation>
    </message>
    <message>
        <source>its checksum is %1 instead of %2, so it was deleted</source>
        <translation>其校验和为 %1 而非 %2，因此已删除</translation>
    </message>
    <message>
        <source>HF_ENDPOINT is not a web address. Set it to one that starts with https://, or unset it.</source>
        <translation>HF_ENDPOINT 不是网址。请将其设为以 https:// 开头的地址，或取消设置。</translation>
    </message>
    <message>
        <source>%1 comes with Pugmark, so there is nothing to download.</source>
        <translation>%1 随 Pugmark 提供，无需下载。</translation>
    </message>
    <message>
        <source>%1 is downloaded only once you have accepted its terms.</source>
        <translation>接受条款后才会下载 %1。</translation>
    </message>
    <message>
        <source>%1 is being downloaded already. Wait for that to finish.</source>
        <translation>%1 已在下载中。请等待其完成。</translation>
    </message>
    <message>
        <source>this folder cannot be written. Set PUGMARK_MODELS to one that can.</source>
        <translation>无法写入此文件夹。请将 PUGMARK_MODELS 设为可写入的文件夹。</translation>
    </message>
    <message>
        <source>No checksum is known for %1, so only its form was checked.</source>
        <translation>%1 没有已知的校验和，因此只检查了其格式。</translation>
    </message>
    <message>
        <source>cannot be written (%1). Remove what has that name.</source>
        <translation>无法写入（%1）。请移除占用该名称的内容。</translation>
    </message>
    <message>
        <source>The variable %1 names no usable proxy. Set it to http://HOST:PORT or socks5://HOST:PORT.</source>
        <translation>变量 %1 未指定可用的代理。请将其设为 http://HOST:PORT 或 socks5://HOST:PORT。</translation>
    </message>
    <message>
        <source>%1 finds no keypoints by itself. It is a start for training by transfer (--backbone).</source>
        <translation>%1 本身不能找出关键点。它是迁移学习的起点（--backbone）。</translation>
    </message>
    <message>
        <source>The bundled model %1 is missing from share/pugmark/models beside the program&apos;s folder. Build or install Pugmark again.</source>
        <translation>程序文件夹旁的 share/pugmark/models 中缺少自带模型 %1。请重新构建或安装 Pugmark。</translation>
    </message>
    <message>
        <source>%1 is not installed. Download it on the Models page or with `pugmark models get %1`, or add your copy with `pugmark models add FILE`.</source>
        <translation>%1 未安装。请在“模型”页面或用 `pugmark models get %1` 下载，或用 `pugmark models add FILE` 添加您的副本。</translation>
    </message>
    <message>
        <source>There is no model named &quot;%1&quot;. `pugmark models list` shows the names.</source>
        <translation>没有名为“%1”的模型。`pugmark models list` 可显示名称。</translation>
    </message>
    <message>
        <source>%1 is a detector, not a pose model. Give it as --detector.</source>
        <translation>%1 是检测器，而非姿态模型。请用 --detector 指定它。</translation>
    </message>
    <message>
        <source>this model has no trained detector. Name another detector.</source>
        <translation>此模型没有训练好的检测器。请指定其他检测器。</translation>
    </message>
    <message>
        <source>this folder holds no detector.safetensors. Name another detector.</source>
        <translation>此文件夹中没有 detector.safetensors。请指定其他检测器。</translation>
    </message>
    <message>
        <source>%1 has no detector of its own. Name one with --detector.</source>
        <translation>%1 没有自带的检测器。请用 --detector 指定一个。</translation>
    </message>
    <message>
        <source>%1 needs a detector, and none is installed. Download one on the Models page or with `pugmark models get %2`, or name one with --detector.</source>
        <translation>%1 需要检测器，但尚未安装。请在“模型”页面或用 `pugmark models get %2` 下载，或用 --detector 指定一个。</translation>
    </message>
    <message>
        <source>cannot be read. Check its name and its permissions.</source>
        <translation>无法读取。请检查其名称和权限。</translation>
    </message>
    <message>
        <source>cannot be copied to %1 (%2). Check that both disks work and have space.</source>
        <translation>无法复制到 %1（%2）。请确认两个磁盘均正常且有足够的空间。</translation>
    </message>
    <message>
        <source>cannot be written, as something else has that name. Choose another.</source>
        <translation>该名称已被占用，无法写入。请换一个。</translation>
    </message>
    <message>
        <source>this exists already. Delete it first, or choose another name.</source>
        <translation>它已存在。请先将其删除，或换一个名称。</translation>
    </message>
    <message>
        <source>cannot be deleted. Check its permissions.</source>
        <translation>无法删除。请检查其权限。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot name a model. Use up to 100 letters and digits, with spaces and . _ + - only between them.</source>
        <translation>“%1”不能用作模型名称。请使用不超过 100 个汉字、字母和数字，空格和 . _ + - 只能出现在中间。</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is kept for %2. Choose another.</source>
        <translation>名称“%1”已为 %2 保留。请换一个。</translation>
    </message>
    <message>
        <source>A model named &quot;%1&quot; is installed already. Remove it first, or choose another name.</source>
        <translation>已安装名为“%1”的模型。请先将其移除，或换一个名称。</translation>
    </message>
    <message>
        <source>%1 is part of Pugmark and cannot be removed.</source>
        <translation>%1 是 Pugmark 的一部分，无法移除。</translation>
    </message>
    <message>
        <source>this folder is no model, as it has no model.json. Choose another.</source>
        <translation>此文件夹没有 model.json，因此不是模型。请另选一个。</translation>
    </message>
    <message>
        <source>this snapshot is only a part of a model. Add it with `pugmark models add`, then export it by its name.</source>
        <translation>此快照只是模型的一部分。请先用 `pugmark models add` 添加，再按名称导出。</translation>
    </message>
    <message>
        <source>the file is over the limit of %1 bytes</source>
        <translation>文件超过了 %1 字节的上限</translation>
    </message>
    <message>
        <source>the connection was closed early</source>
        <translation>连接提前关闭</translation>
    </message>
    <message>
        <source>the server answered %1 %2</source>
        <translation>服务器返回 %1 %2</translation>
    </message>
    <message>
        <source>the server sent a web page, perhaps to sign in to the network</source>
        <translation>服务器返回了网页，可能是网络登录页</translation>
    </message>
    <message>
        <source>cannot be written (%1). Free some space, or set PUGMARK_MODELS to another folder.</source>
        <translation>无法写入（%1）。请释放一些空间，或将 PUGMARK_MODELS 设为其他文件夹。</translation>
    </message>
    <message>
        <source>nothing arrived for %1 seconds</source>
        <translation>%1 秒内未收到任何数据</translation>
    </message>
    <message>
        <source>a figure is saved as .pdf, .png or .csv. End the name with one of them.</source>
        <translation>图表可保存为 .pdf、.png 或 .csv。名称请以其中之一结尾。</translation>
    </message>
    <message>
        <source>the figure&apos;s size is out of range. Choose a width from 20 mm, text of 3 to 72 points, and at most 200 megapixels.</source>
        <translation>图表尺寸超出范围。宽度应不小于 20 mm，文字为 3 到 72 磅，且不超过 2 亿像素。</translation>
    </message>
    <message>
        <source>there is no memory for so large a picture. Save it as PDF.</source>
        <translation>内存不足以容纳这么大的图像。请保存为 PDF。</translation>
    </message>
    <message>
        <source>Confidence of %1</source>
        <translation>%1 的置信度</translation>
    </message>
    <message>
        <source>Trajectory of %1</source>
        <translation>%1 的轨迹</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分钟</translation>
    </message>
    <message>
        <source>%1 frames/s</source>
        <translation>%1 帧/秒</translation>
    </message>
    <message>
        <source>int8 takes its place in each video where the points do not move.</source>
        <translation>在点位不因此移动的每个视频中，改用 int8。</translation>
    </message>
    <message>
        <source>Print a script with which the shell completes Pugmark&apos;s commands and options.</source>
        <translation>输出一个脚本，供 shell 补全 Pugmark 的命令和选项。</translation>
    </message>
    <message>
        <source>bash (default).</source>
        <translation>bash（默认）。</translation>
    </message>
    <message>
        <source>EXIT STATUS</source>
        <translation>退出状态</translation>
    </message>
    <message>
        <source>Done, perhaps with warnings.</source>
        <translation>已完成，可能有警告。</translation>
    </message>
    <message>
        <source>Bad input, a failure, or stopped.</source>
        <translation>输入有误、失败或已停止。</translation>
    </message>
    <message>
        <source>Wrong usage.</source>
        <translation>用法错误。</translation>
    </message>
    <message>
        <source>SEE ALSO</source>
        <translation>参见</translation>
    </message>
    <message>
        <source>The manual starts at share/doc/pugmark/README.md, under /usr or wherever Pugmark is installed.</source>
        <translation>手册从 share/doc/pugmark/README.md 开始，位于 /usr 或 Pugmark 的安装位置下。</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>find the poses of animals in videos</source>
        <translation>在视频中找出动物的姿态</translation>
    </message>
    <message>
        <source>SYNOPSIS</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>DESCRIPTION</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>OPTIONS OF EVERY COMMAND</source>
        <translation>所有命令通用的选项</translation>
    </message>
    <message>
        <source>COMMANDS</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Print the help of all commands as a page for man.</source>
        <translation>把所有命令的帮助输出为 man 手册页。</translation>
    </message>
    <message>
        <source>The diagnostics are on the clipboard, to paste into your report. They name your files. Nothing has been sent.</source>
        <translation>诊断信息已复制到剪贴板，可粘贴到您的报告中。其中含有您的文件名。未发送任何内容。</translation>
    </message>
    <message>
        <source>Fast copy</source>
        <translation>快速副本</translation>
    </message>
    <message>
        <source>Make the copy</source>
        <translation>生成副本</translation>
    </message>
    <message>
        <source>There are no bouts yet.</source>
        <translation>还没有行为片段。</translation>
    </message>
    <message>
        <source>Nothing has been scored or predicted yet.</source>
        <translation>还没有任何评分或预测。</translation>
    </message>
    <message>
        <source>Label a frame first.</source>
        <translation>请先标注一帧。</translation>
    </message>
    <message>
        <source>Analyze a video first, and wait until that is done.</source>
        <translation>请先分析一个视频，并等待其完成。</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation>清空此列表(&amp;C)</translation>
    </message>
    <message>
        <source>What you open will be listed here.</source>
        <translation>您打开的内容会列在这里。</translation>
    </message>
    <message>
        <source>%1 and its labels have left the project. Ctrl+Z brings them back.</source>
        <translation>已从项目中移除 %1 及其标注。按 Ctrl+Z 可恢复。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Every edit is saved already, in %1</source>
        <translation>所有编辑均已保存在 %1</translation>
    </message>
    <message>
        <source>There are no edits to save.</source>
        <translation>没有需要保存的编辑。</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a &amp;folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Try the synthetic &amp;sample</source>
        <translation>试用合成示例(&amp;S)</translation>
    </message>
    <message>
        <source>Save the project &amp;as…</source>
        <translation>项目另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Save a cop&amp;y…</source>
        <translation>保存副本(&amp;Y)…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Close the video</source>
        <translation>关闭视频(&amp;C)</translation>
    </message>
    <message>
        <source>Re&amp;move the video from the project</source>
        <translation>从项目中移除视频(&amp;M)</translation>
    </message>
    <message>
        <source>Close the &amp;project</source>
        <translation>关闭项目(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Open a video first.</source>
        <translation>请先打开一个视频。</translation>
    </message>
    <message>
        <source>There is no project yet. Your first edit makes one.</source>
        <translation>还没有项目。首次编辑时会自动创建。</translation>
    </message>
    <message>
        <source>The project is read-only.</source>
        <translation>此项目为只读。</translation>
    </message>
    <message>
        <source>No video of a project is on show.</source>
        <translation>当前未显示项目中的视频。</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>There is no edit to undo.</source>
        <translation>没有可撤销的编辑。</translation>
    </message>
    <message>
        <source>Nothing has been undone.</source>
        <translation>尚未撤销任何操作。</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>The log cannot be written. Check the permissions of the folder named below.</source>
        <translation>无法写入日志。请检查下方所示文件夹的权限。</translation>
    </message>
    <message>
        <source>Show the folder</source>
        <translation>显示文件夹</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>These poses have no video to analyze.</source>
        <translation>这些姿态没有可分析的视频。</translation>
    </message>
    <message>
        <source>This video is being analyzed, or waits for it.</source>
        <translation>此视频正在分析或等待分析。</translation>
    </message>
    <message>
        <source>&amp;Analyze</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Stop all jobs</source>
        <translation>停止所有任务(&amp;S)</translation>
    </message>
    <message>
        <source>Run on a &amp;cluster…</source>
        <translation>在集群上运行(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Models</source>
        <translation>模型(&amp;M)</translation>
    </message>
    <message>
        <source>No job is running.</source>
        <translation>没有正在运行的任务。</translation>
    </message>
    <message>
        <source>&amp;%1 %2 workspace</source>
        <translation>“%2”工作区(&amp;%1)</translation>
    </message>
    <message>
        <source>Labelling &amp;shortcuts</source>
        <translation>标注快捷键(&amp;S)</translation>
    </message>
    <message>
        <source>Show the &amp;log</source>
        <translation>显示日志(&amp;L)</translation>
    </message>
    <message>
        <source>Copy &amp;diagnostics</source>
        <translation>复制诊断信息(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;About Pugmark</source>
        <translation>关于 Pugmark(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Label</source>
        <translation>标注(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Playback</source>
        <translation>播放(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>The project does not have this animal yet. Label it first.</source>
        <translation>项目中还没有这只动物。请先标注它。</translation>
    </message>
    <message>
        <source>%1 (Ctrl+%2)</source>
        <translation>%1（Ctrl+%2）</translation>
    </message>
    <message>
        <source>Saved as you go in %1</source>
        <translation>随时自动保存到 %1</translation>
    </message>
    <message>
        <source>Read-only: %1</source>
        <translation>只读：%1</translation>
    </message>
    <message>
        <source>Labelling shortcuts (F1)</source>
        <translation>标注快捷键（F1）</translation>
    </message>
    <message>
        <source>No font on this computer has Chinese characters. Install one, such as the package fonts-noto-cjk, and start Pugmark again.</source>
        <translation>此计算机上没有包含汉字的字体。请安装一种（如 fonts-noto-cjk 软件包），然后重新启动 Pugmark。</translation>
    </message>
    <message>
        <source>A job is still running. Restart when it has ended.</source>
        <translation>仍有任务在运行。请在其结束后重新启动。</translation>
    </message>
    <message>
        <source>Restart now</source>
        <translation>立即重启</translation>
    </message>
    <message>
        <source>Your choice is kept, but PUGMARK_LANGUAGE decides the language while it is set.</source>
        <translation>您的选择已保存，但只要设置了 PUGMARK_LANGUAGE，语言就由它决定。</translation>
    </message>
    <message>
        <source>Pugmark stays in %1.</source>
        <translation>Pugmark 继续使用%1。</translation>
    </message>
    <message>
        <source>Pugmark will be in %1 from its next start. Your edits are saved.</source>
        <translation>Pugmark 下次启动时将使用%1。您的编辑已保存。</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言(&amp;G)</translation>
    </message>
    <message>
        <source>Language of the &amp;system</source>
        <translation>系统语言(&amp;S)</translation>
    </message>
    <message>
        <source>%1 (translated by a model)</source>
        <translation>%1（由模型翻译）</translation>
    </message>
    <message>
        <source>Part-affinity network</source>
        <translation>部位亲和场网络</translation>
    </message>
</context>
<context>
    <name>pugmark::AnalysisBatch</name>
    <message>
        <source>%1 analyzed</source>
        <translation>%1 个已分析</translation>
    </message>
    <message>
        <source>%1 skipped as finished</source>
        <translation>%1 个已完成而跳过</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 个失败</translation>
    </message>
    <message>
        <source>%1 stopped</source>
        <translation>%1 个已停止</translation>
    </message>
    <message>
        <source>%1 to go</source>
        <translation>%1 个待处理</translation>
    </message>
</context>
<context>
    <name>pugmark::AnalyzePanel</name>
    <message>
        <source>Adapt to this video first</source>
        <translation>先适配到此视频</translation>
    </message>
    <message>
        <source>The model first learns from its own surest points, which can steady them. It needs no labels, takes some minutes, and the adapted model is kept for your other videos.</source>
        <translation>模型先从自己最有把握的点中学习，这可以使各点更稳定。无需标注，需要几分钟，适配后的模型会保留，供您的其他视频使用。</translation>
    </message>
    <message>
        <source>The most that are in view at once.</source>
        <translation>同时出现在画面中的最大数量。</translation>
    </message>
    <message>
        <source>Number of animals</source>
        <translation>动物数量</translation>
    </message>
    <message>
        <source>Expert settings (%1 changed)</source>
        <translation>高级设置（已更改 %1 项）</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>高级设置</translation>
    </message>
    <message>
        <source>Go on where they stopped, with the settings that they had.</source>
        <translation>沿用原来的设置，从停止处继续。</translation>
    </message>
    <message>
        <source>Do not offer to resume these</source>
        <translation>不再提示继续这些分析</translation>
    </message>
    <message>
        <source>Resume 1 video</source>
        <translation>继续 1 个视频</translation>
    </message>
    <message>
        <source>Resume %1 videos</source>
        <translation>继续 %1 个视频</translation>
    </message>
    <message>
        <source>The analysis of 1 video was left unfinished last time.</source>
        <translation>上次有 1 个视频的分析未完成。</translation>
    </message>
    <message>
        <source>The analysis of %1 videos was left unfinished last time.</source>
        <translation>上次有 %1 个视频的分析未完成。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Only frames %1 to %2.</source>
        <translation>仅第 %1 到 %2 帧。</translation>
    </message>
    <message>
        <source>Only from frame %1 on.</source>
        <translation>仅从第 %1 帧起。</translation>
    </message>
    <message>
        <source>Only the crop region.</source>
        <translation>仅裁剪范围。</translation>
    </message>
    <message>
        <source>The last frame to analyze comes before the first. Change the frames in the expert settings.</source>
        <translation>要分析的最后一帧早于第一帧。请在高级设置中更改帧范围。</translation>
    </message>
    <message>
        <source>The adapted model is kept as %1, and is now chosen for your other videos.</source>
        <translation>适配后的模型已保存为 %1，并已选用于您的其他视频。</translation>
    </message>
    <message>
        <source>Analyze again</source>
        <translation>重新分析</translation>
    </message>
    <message>
        <source>Analyze</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>The new results replace the earlier ones once they are complete.</source>
        <translation>新结果完成后将替换之前的结果。</translation>
    </message>
    <message>
        <source>Find the animals&apos; poses in this video.</source>
        <translation>估计此视频中动物的姿态。</translation>
    </message>
    <message>
        <source>These poses have no video to analyze.</source>
        <translation>这些姿态没有可分析的视频。</translation>
    </message>
    <message>
        <source>Analyze all %1 new videos</source>
        <translation>分析全部 %1 个新视频</translation>
    </message>
    <message>
        <source>Analyze all %1 videos</source>
        <translation>分析全部 %1 个视频</translation>
    </message>
    <message>
        <source>Open a video first.</source>
        <translation>请先打开一个视频。</translation>
    </message>
    <message>
        <source>This video is in the queue. The job panel can stop it.</source>
        <translation>此视频已在队列中。可在任务面板中停止。</translation>
    </message>
    <message>
        <source>Analyze the %1 in this folder</source>
        <translation>分析此文件夹中的 %1 个</translation>
    </message>
</context>
<context>
    <name>pugmark::AnalyzeWorkspace</name>
    <message>
        <source>Confidence by frame</source>
        <translation>逐帧置信度</translation>
    </message>
    <message>
        <source>Confidence of %1 by frame</source>
        <translation>%1 的逐帧置信度</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Analyze the video first.</source>
        <translation>请先分析视频。</translation>
    </message>
    <message>
        <source>Path (px)</source>
        <translation>路径 (px)</translation>
    </message>
    <message>
        <source>Path of %1 (px)</source>
        <translation>%1 的路径 (px)</translation>
    </message>
</context>
<context>
    <name>pugmark::BehaviorModel</name>
    <message>
        <source>Open a video or a pose file.</source>
        <translation>请打开视频或姿态文件。</translation>
    </message>
    <message>
        <source>Behavior is measured as soon as the analysis is done.</source>
        <translation>分析完成后会立即测量行为。</translation>
    </message>
    <message>
        <source>Reading the poses…</source>
        <translation>正在读取姿态…</translation>
    </message>
    <message>
        <source>This video has no poses yet. Analyze it, or open a pose file.</source>
        <translation>此视频还没有姿态。请分析它，或打开姿态文件。</translation>
    </message>
    <message>
        <source>These poses have no frames. Analyze the video again.</source>
        <translation>这些姿态不含任何帧。请重新分析视频。</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
</context>
<context>
    <name>pugmark::BehaviorWorkspace</name>
    <message>
        <source>Write report…</source>
        <translation>生成报告…</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>动物</translation>
    </message>
    <message>
        <source>Scale, frame rate and group</source>
        <translation>比例尺、帧率和分组</translation>
    </message>
    <message>
        <source>%1 px/%2</source>
        <translation>%1 px/%2</translation>
    </message>
    <message>
        <source>No scale yet</source>
        <translation>尚无比例尺</translation>
    </message>
    <message>
        <source>%L1 frames/s</source>
        <translation>%L1 帧/秒</translation>
    </message>
    <message>
        <source>no frame rate yet</source>
        <translation>尚无帧率</translation>
    </message>
    <message>
        <source>One page with the figures of all open videos, and a table for R or Prism.</source>
        <translation>一个含所有已打开视频图表的页面，以及一份供 R 或 Prism 使用的表格。</translation>
    </message>
    <message>
        <source>There are no poses to report on yet.</source>
        <translation>还没有可用于报告的姿态。</translation>
    </message>
</context>
<context>
    <name>pugmark::BodyPanel</name>
    <message>
        <source>Bones may stretch</source>
        <translation>骨骼可伸缩</translation>
    </message>
    <message>
        <source>For a soft body, such as a mouse&apos;s.</source>
        <translation>适用于柔软的身体，如小鼠。</translation>
    </message>
    <message>
        <source>The floor is at z = 0</source>
        <translation>地面位于 z = 0</translation>
    </message>
    <message>
        <source>Keeps the body above it. For a calibration from measured points, with z up.</source>
        <translation>使身体保持在地面之上。适用于根据实测点得到且 z 轴向上的标定。</translation>
    </message>
    <message>
        <source>Fit the body</source>
        <translation>拟合身体</translation>
    </message>
    <message>
        <source>Use the fitted body</source>
        <translation>使用拟合的身体</translation>
    </message>
    <message>
        <source>Show it, export it and find behavior in it, in place of the triangulated points.</source>
        <translation>用它代替三角化的点进行显示、导出和行为查找。</translation>
    </message>
    <message>
        <source>The animals&apos; outlines guide the fit where there are no points.</source>
        <translation>在没有点的地方，由动物的轮廓引导拟合。</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>身体</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>Change how the body is fitted</source>
        <translation>更改身体的拟合方式</translation>
    </message>
    <message>
        <source>Choose a body</source>
        <translation>选择身体</translation>
    </message>
    <message>
        <source>Choose the folder of a body model</source>
        <translation>选择身体模型的文件夹</translation>
    </message>
    <message>
        <source>Choose the outlines</source>
        <translation>选择轮廓</translation>
    </message>
    <message>
        <source>Choose the folder with each camera&apos;s masks or COCO file</source>
        <translation>选择含有各相机掩膜或 COCO 文件的文件夹</translation>
    </message>
    <message>
        <source>From the skeleton</source>
        <translation>根据骨架</translation>
    </message>
    <message>
        <source>My own mesh…</source>
        <translation>我自己的网格…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>From the videos</source>
        <translation>根据视频</translation>
    </message>
    <message>
        <source>From masks…</source>
        <translation>根据掩膜…</translation>
    </message>
    <message>
        <source>The body is being fitted.</source>
        <translation>正在拟合身体。</translation>
    </message>
    <message>
        <source>A fit needs a calibration, and poses from two cameras.</source>
        <translation>拟合需要标定，以及两台相机的姿态。</translation>
    </message>
    <message>
        <source>A body fills in hidden points, and has a surface to measure contacts by.</source>
        <translation>身体模型可补全被遮挡的点，其表面可用于测量接触。</translation>
    </message>
    <message>
        <source>The fit is older than your last changes.</source>
        <translation>拟合结果早于您最近的更改。</translation>
    </message>
    <message>
        <source>Fitted in %L1% of the frames.</source>
        <translation>已在 %L1% 的帧中完成拟合。</translation>
    </message>
</context>
<context>
    <name>pugmark::CalibratePanel</name>
    <message>
        <source>Along the board&apos;s width</source>
        <translation>沿标定板的宽度方向</translation>
    </message>
    <message>
        <source>Along the board&apos;s height</source>
        <translation>沿标定板的高度方向</translation>
    </message>
    <message>
        <source>A square&apos;s side. Its unit becomes that of all 3D results.</source>
        <translation>方格的边长。其单位即为所有 3D 结果的单位。</translation>
    </message>
    <message>
        <source>A marker&apos;s side, in the same unit.</source>
        <translation>标记的边长，单位相同。</translation>
    </message>
    <message>
        <source>No points yet</source>
        <translation>尚无点</translation>
    </message>
    <message>
        <source>The point&apos;s measured place, with z up</source>
        <translation>该点的实测位置，z 轴向上</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>How to calibrate</source>
        <translation>标定方式</translation>
    </message>
    <message>
        <source>From a filmed board</source>
        <translation>根据拍摄的标定板</translation>
    </message>
    <message>
        <source>From points in the scene</source>
        <translation>根据场景中的点</translation>
    </message>
    <message>
        <source>Chessboard</source>
        <translation>棋盘格</translation>
    </message>
    <message>
        <source>ChArUco</source>
        <translation>ChArUco</translation>
    </message>
    <message>
        <source>Simple</source>
        <translation>简单</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>广角</translation>
    </message>
    <message>
        <source>Simple suits few or similar views of the board. Wide needs views into the pictures&apos; corners.</source>
        <translation>“简单”适用于标定板视图较少或相似的情况。“广角”需要覆盖到画面四角的视图。</translation>
    </message>
    <message>
        <source>¾ of a square</source>
        <translation>方格的 ¾</translation>
    </message>
    <message>
        <source>Choose the folder with each camera&apos;s video or pictures of the board.</source>
        <translation>请选择含有各相机标定板视频或图像的文件夹。</translation>
    </message>
    <message>
        <source>Filmed in</source>
        <translation>拍摄文件夹</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>图案</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>字典</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>镜头</translation>
    </message>
    <message>
        <source>Choose the folder with the board</source>
        <translation>选择标定板所在的文件夹</translation>
    </message>
    <message>
        <source>%1 holds no videos or pictures.</source>
        <translation>%1 中没有视频或图像。</translation>
    </message>
    <message>
        <source>Scene points</source>
        <translation>场景点</translation>
    </message>
    <message>
        <source>Add a point</source>
        <translation>添加点</translation>
    </message>
    <message>
        <source>Add a scene point</source>
        <translation>添加场景点</translation>
    </message>
    <message>
        <source>Remove a scene point</source>
        <translation>移除场景点</translation>
    </message>
    <message>
        <source>Measure a scene point</source>
        <translation>测量场景点</translation>
    </message>
    <message>
        <source>The calibration is running.</source>
        <translation>正在进行标定。</translation>
    </message>
    <message>
        <source>Add a point, type its measured x, y and z, and click it in each camera that sees it. Every camera needs %1, and %2 has fewer.</source>
        <translation>添加一个点，输入其实测的 x、y 和 z，再在能看到它的每台相机中点击它。每台相机需要 %1 个点，而 %2 还不够。</translation>
    </message>
    <message>
        <source>The folder has no videos to click the points in.</source>
        <translation>文件夹中没有可供点击各点的视频。</translation>
    </message>
    <message>
        <source>Squares</source>
        <translation>方格数</translation>
    </message>
    <message>
        <source>Inner corners</source>
        <translation>内角点数</translation>
    </message>
    <message>
        <source>%1 files…</source>
        <translation>%1 个文件…</translation>
    </message>
    <message>
        <source>These videos…</source>
        <translation>这些视频…</translation>
    </message>
    <message>
        <source>The cameras must have filmed the board at the same time.</source>
        <translation>各相机必须同时拍摄标定板。</translation>
    </message>
    <message>
        <source>The lenses are those of the calibration in use.</source>
        <translation>镜头参数取自当前使用的标定。</translation>
    </message>
    <message>
        <source>The lenses come from the board, which each camera may have filmed alone.</source>
        <translation>镜头参数来自标定板，各相机可以分别拍摄。</translation>
    </message>
    <message>
        <source>Square&apos;s side</source>
        <translation>方格边长</translation>
    </message>
    <message>
        <source>Marker&apos;s side</source>
        <translation>标记边长</translation>
    </message>
    <message>
        <source>%1:  x %L2  y %L3  z %L4</source>
        <translation>%1：x %L2  y %L3  z %L4</translation>
    </message>
    <message>
        <source>in %1 of %2</source>
        <translation>%2 个中的 %1 个</translation>
    </message>
</context>
<context>
    <name>pugmark::CameraCanvas</name>
    <message>
        <source>Camera %1</source>
        <translation>相机 %1</translation>
    </message>
    <message>
        <source>Place a scene point</source>
        <translation>放置场景点</translation>
    </message>
    <message>
        <source>Clear a scene point</source>
        <translation>清除场景点</translation>
    </message>
    <message>
        <source>%1: disagrees</source>
        <translation>%1：不一致</translation>
    </message>
    <message>
        <source>%1: no video</source>
        <translation>%1：无视频</translation>
    </message>
    <message>
        <source>%1: no poses</source>
        <translation>%1：无姿态</translation>
    </message>
</context>
<context>
    <name>pugmark::CamerasPanel</name>
    <message>
        <source>No cameras were found</source>
        <translation>未找到相机</translation>
    </message>
    <message>
        <source>The frame of this camera that shows the common frame 0: 5 if it started 5 frames before the others.</source>
        <translation>此相机中对应公共第 0 帧的那一帧：若它比其他相机早开始 5 帧，则为 5。</translation>
    </message>
    <message>
        <source>How many animals there are. They are matched across the cameras by their places, whatever their names.</source>
        <translation>动物的数量。不论名称如何，都按位置跨相机匹配。</translation>
    </message>
    <message>
        <source>There is no video to tell it.</source>
        <translation>没有可据以确定的视频。</translation>
    </message>
    <message>
        <source>Not visible</source>
        <translation>不可见</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Cameras, with the median distance of their points from the 3D points</source>
        <translation>各相机，及其点与 3D 点的距离中位数</translation>
    </message>
    <message>
        <source>This camera does not see the point, so leave it out (Delete).</source>
        <translation>此相机看不到该点，因此将其排除（Delete）。</translation>
    </message>
    <message>
        <source>Take your correction back, and use the pose file&apos;s point.</source>
        <translation>撤回您的修正，使用姿态文件中的点。</translation>
    </message>
    <message>
        <source>This camera&apos;s files</source>
        <translation>此相机的文件</translation>
    </message>
    <message>
        <source> frames</source>
        <translation> 帧</translation>
    </message>
    <message>
        <source>As in the files</source>
        <translation>与文件一致</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>Animals</source>
        <translation>动物</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>帧率</translation>
    </message>
    <message>
        <source>Offset %1</source>
        <translation>偏移 %1</translation>
    </message>
    <message>
        <source>Set the number of animals</source>
        <translation>设置动物数量</translation>
    </message>
    <message>
        <source>Set the frame rate</source>
        <translation>设置帧率</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Choose a file of camera %1</source>
        <translation>选择相机 %1 的文件</translation>
    </message>
    <message>
        <source>Choose the video (now %1)…</source>
        <translation>选择视频（当前为 %1）…</translation>
    </message>
    <message>
        <source>Choose the poses (now %1)…</source>
        <translation>选择姿态（当前为 %1）…</translation>
    </message>
    <message>
        <source>Use the files that are named after it</source>
        <translation>使用以它命名的文件</translation>
    </message>
    <message>
        <source>Choose a calibration</source>
        <translation>选择标定</translation>
    </message>
    <message>
        <source>Choose an Anipose calibration</source>
        <translation>选择 Anipose 标定文件</translation>
    </message>
    <message>
        <source>disagrees</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>%L1 px off</source>
        <translation>偏差 %L1 px</translation>
    </message>
    <message>
        <source>no poses</source>
        <translation>无姿态</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>选择文件…</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>%1 in %2: you marked it as not visible.</source>
        <translation>%2 中的 %1：您已标记为不可见。</translation>
    </message>
    <message>
        <source>%1 in %2: placed by you.</source>
        <translation>%2 中的 %1：由您放置。</translation>
    </message>
    <message>
        <source>%1 in %2. It should lie on the yellow lines.</source>
        <translation>%2 中的 %1。它应位于黄线上。</translation>
    </message>
    <message>
        <source>Drag a point in any camera to correct it.</source>
        <translation>在任一相机中拖动点即可修正。</translation>
    </message>
    <message>
        <source>How far each camera&apos;s points lie from the 3D points, as a median.</source>
        <translation>各相机的点与 3D 点之间距离的中位数。</translation>
    </message>
    <message>
        <source>Time offset</source>
        <translation>时间偏移</translation>
    </message>
    <message>
        <source>Choose a camera first.</source>
        <translation>请先选择一个相机。</translation>
    </message>
    <message>
        <source>Dots are each camera&apos;s points, and crosses the 3D points. Drag a dot to correct it.</source>
        <translation>圆点是各相机的点，十字是 3D 点。拖动圆点即可修正。</translation>
    </message>
    <message>
        <source>Made here: %1</source>
        <translation>在此生成：%1</translation>
    </message>
</context>
<context>
    <name>pugmark::ClassifierView</name>
    <message>
        <source>Behaviors to learn</source>
        <translation>要学习的行为</translation>
    </message>
    <message>
        <source>Train and predict</source>
        <translation>训练并预测</translation>
    </message>
    <message>
        <source>Predict for all videos</source>
        <translation>为所有视频预测</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Learn a CEBRA embedding first</source>
        <translation>先学习 CEBRA 嵌入</translation>
    </message>
    <message>
        <source>The classifier then reads 32 learnt dimensions, which you can plot. It takes longer.</source>
        <translation>分类器随后读取学到的 32 个维度，您可以将其绘图。耗时更长。</translation>
    </message>
    <message>
        <source>Check on left-out videos</source>
        <translation>在留出的视频上检验</translation>
    </message>
    <message>
        <source>Trains once more for each scored video, without it, and compares.</source>
        <translation>依次留出每个已评分的视频再训练一次，并进行比较。</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>The classifier&apos;s bouts above those of the raters</source>
        <translation>分类器的片段显示在评分者的片段上方</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>How it does on videos that it has not learnt from</source>
        <translation>在未学习过的视频上的表现</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>嵌入</translation>
    </message>
    <message>
        <source>This video&apos;s frames in the CEBRA embedding</source>
        <translation>此视频各帧在 CEBRA 嵌入中的位置</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>动物</translation>
    </message>
    <message>
        <source>A classifier learns your behaviors from the bouts that you score under Ethogram, and finds them in every video.</source>
        <translation>分类器从您在“行为谱”中评分的片段学习各种行为，并在所有视频中查找它们。</translation>
    </message>
    <message>
        <source>Training also leaves out each scored video in turn. The results appear here.</source>
        <translation>训练时还会依次留出每个已评分的视频。结果将显示在此处。</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Features for any skeleton</source>
        <translation>适用于任何骨架的特征</translation>
    </message>
    <message>
        <source>Sturman&apos;s 22 features</source>
        <translation>Sturman 的 22 个特征</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>加载…</translation>
    </message>
    <message>
        <source>Use a classifier from another project, or from the command line.</source>
        <translation>使用来自其他项目或命令行的分类器。</translation>
    </message>
    <message>
        <source>Load a classifier</source>
        <translation>加载分类器</translation>
    </message>
    <message>
        <source>Save the classifier</source>
        <translation>保存分类器</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>高级设置</translation>
    </message>
    <message>
        <source>Learn from</source>
        <translation>学习来源</translation>
    </message>
    <message>
        <source>Only the classifier&apos;s own earlier bouts are replaced.</source>
        <translation>只会替换分类器自己先前的片段。</translation>
    </message>
    <message>
        <source>Classifier</source>
        <translation>分类器</translation>
    </message>
    <message>
        <source>Train the classifier</source>
        <translation>训练分类器</translation>
    </message>
    <message>
        <source>Predict behaviors</source>
        <translation>预测行为</translation>
    </message>
    <message>
        <source>Learn from every rater</source>
        <translation>从所有评分者学习</translation>
    </message>
    <message>
        <source>Learn from %1</source>
        <translation>从 %1 学习</translation>
    </message>
    <message>
        <source>Score some bouts under Ethogram first, or import them, in a video that has poses.</source>
        <translation>请先在有姿态的视频中，在“行为谱”下为一些片段评分，或导入片段。</translation>
    </message>
    <message>
        <source>Scored videos: %1 of %2. It learns the behaviors that are ticked.</source>
        <translation>已评分的视频：%1/%2。将学习已勾选的行为。</translation>
    </message>
    <message>
        <source>The job is in the queue.</source>
        <translation>任务已在队列中。</translation>
    </message>
    <message>
        <source>The project is read-only. Save it under another name.</source>
        <translation>项目为只读。请用其他名称保存。</translation>
    </message>
    <message>
        <source>What people have scored is never changed.</source>
        <translation>人工评分绝不会被更改。</translation>
    </message>
    <message>
        <source>There is no scored behavior to learn.</source>
        <translation>没有可供学习的已评分行为。</translation>
    </message>
    <message>
        <source>For other projects, and for the command line.</source>
        <translation>供其他项目和命令行使用。</translation>
    </message>
    <message>
        <source>Train a classifier first.</source>
        <translation>请先训练分类器。</translation>
    </message>
    <message>
        <source>The classifier knows %1. It has not been checked here.</source>
        <translation>分类器可识别 %1。它尚未在此检验过。</translation>
    </message>
    <message>
        <source>Mean F1 %L1 on left-out parts of one video. Score a second video for a fair check.</source>
        <translation>在单个视频的留出部分上，平均 F1 为 %L1。请再为一个视频评分，以便公平检验。</translation>
    </message>
    <message>
        <source>Mean F1 %L1 on videos that were left out.</source>
        <translation>在留出的视频上，平均 F1 为 %L1。</translation>
    </message>
    <message>
        <source>Scored</source>
        <translation>评分</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Embedding this video…</source>
        <translation>正在计算此视频的嵌入…</translation>
    </message>
    <message>
        <source>Tick “Learn a CEBRA embedding first” in the expert settings, and train.</source>
        <translation>请在高级设置中勾选“先学习 CEBRA 嵌入”，然后训练。</translation>
    </message>
</context>
<context>
    <name>pugmark::ClusterDialog</name>
    <message>
        <source>Save the script…</source>
        <translation>保存脚本…</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>提交</translation>
    </message>
    <message>
        <source>Run on a cluster</source>
        <translation>在集群上运行</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>What to ask of Slurm</source>
        <translation>向 Slurm 申请的资源</translation>
    </message>
    <message>
        <source>Save the script</source>
        <translation>保存脚本</translation>
    </message>
    <message>
        <source>The cluster&apos;s nodes must be able to write here, and to read the videos.</source>
        <translation>集群的节点必须能写入此处，并能读取视频。</translation>
    </message>
    <message>
        <source>Results folder</source>
        <translation>结果文件夹</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Choose the results folder</source>
        <translation>选择结果文件夹</translation>
    </message>
    <message>
        <source>The script</source>
        <translation>脚本</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>脚本</translation>
    </message>
    <message>
        <source>What Slurm will run</source>
        <translation>Slurm 将运行的内容</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>How far the submitted videos are</source>
        <translation>已提交视频的进度</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>正在取消…</translation>
    </message>
    <message>
        <source>The jobs had ended already.</source>
        <translation>作业此前已结束。</translation>
    </message>
    <message>
        <source>Cancelled job %1.</source>
        <translation>已取消作业 %1。</translation>
    </message>
    <message>
        <source>Gathering the summary…</source>
        <translation>正在汇总…</translation>
    </message>
    <message>
        <source>The summary is in %1.</source>
        <translation>汇总位于 %1。</translation>
    </message>
    <message>
        <source>No video is open. Open some to submit them, or choose a study&apos;s folder to see its state.</source>
        <translation>没有打开的视频。请打开视频以提交，或选择某项研究的文件夹以查看其状态。</translation>
    </message>
    <message>
        <source>Analyzes the open video as a Slurm job, with the model and settings of the Analyze workspace.</source>
        <translation>使用“分析”工作区的模型和设置，以 Slurm 作业的形式分析已打开的视频。</translation>
    </message>
    <message>
        <source>Analyzes the %1 open videos as a Slurm job array, with the model and settings of the Analyze workspace.</source>
        <translation>使用“分析”工作区的模型和设置，以 Slurm 作业数组的形式分析已打开的 %1 个视频。</translation>
    </message>
    <message>
        <source>This computer has no Slurm. Save the script, and give it to sbatch on the cluster.</source>
        <translation>本机没有 Slurm。请保存脚本，再在集群上将其交给 sbatch。</translation>
    </message>
    <message>
        <source>Every video is finished already, with these settings.</source>
        <translation>所有视频均已用这些设置完成。</translation>
    </message>
    <message>
        <source>Slurm still has work for this folder.</source>
        <translation>Slurm 中仍有此文件夹的作业。</translation>
    </message>
    <message>
        <source>There is nothing left to analyze, so there is no script.</source>
        <translation>没有需要分析的内容，因此没有脚本。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Submitting…</source>
        <translation>正在提交…</translation>
    </message>
    <message>
        <source>There was nothing left to submit.</source>
        <translation>没有需要提交的内容。</translation>
    </message>
    <message>
        <source>Submitted job %1. It goes on if you close Pugmark.</source>
        <translation>已提交作业 %1。关闭 Pugmark 后它仍会继续运行。</translation>
    </message>
    <message>
        <source>Waiting for Slurm.</source>
        <translation>正在等待 Slurm。</translation>
    </message>
    <message>
        <source>Looking at the videos…</source>
        <translation>正在查看视频…</translation>
    </message>
</context>
<context>
    <name>pugmark::ConfidencePlot</name>
    <message>
        <source>Confidence plot</source>
        <translation>置信度图</translation>
    </message>
    <message>
        <source>Click to show that frame. Scroll to zoom.</source>
        <translation>点击可显示该帧。滚动可缩放。</translation>
    </message>
</context>
<context>
    <name>pugmark::ContenderBox</name>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>A model folder…</source>
        <translation>模型文件夹…</translation>
    </message>
    <message>
        <source>A pose file…</source>
        <translation>姿态文件…</translation>
    </message>
    <message>
        <source>Choose poses of this video</source>
        <translation>选择此视频的姿态</translation>
    </message>
    <message>
        <source>Choose a model folder</source>
        <translation>选择模型文件夹</translation>
    </message>
</context>
<context>
    <name>pugmark::DisplayPanel</name>
    <message>
        <source>Trails</source>
        <translation>拖尾</translation>
    </message>
    <message>
        <source>Show where the followed point has just been (T).</source>
        <translation>显示所跟随的点刚经过的位置（T）。</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Write each point&apos;s name beside it (N).</source>
        <translation>在每个点旁显示其名称（N）。</translation>
    </message>
    <message>
        <source>Bridged</source>
        <translation>桥接点</translation>
    </message>
    <message>
        <source>Show, as hollow rings, the points that were estimated while the animal was briefly lost. Their confidence is 0.</source>
        <translation>以空心圆环显示动物短暂丢失期间估算出的点。其置信度为 0。</translation>
    </message>
    <message>
        <source>Confidence cut-off</source>
        <translation>置信度阈值</translation>
    </message>
    <message>
        <source>Hide points that are less confident. The result tables hold every point.</source>
        <translation>隐藏置信度低于此值的点。结果表格中包含所有点。</translation>
    </message>
    <message>
        <source>The point that the trails and plots follow.</source>
        <translation>拖尾和曲线图所跟随的点。</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>跟随</translation>
    </message>
</context>
<context>
    <name>pugmark::DropZone</name>
    <message>
        <source>Drop zone</source>
        <translation>拖放区</translation>
    </message>
    <message>
        <source>Open a video…</source>
        <translation>打开视频…</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>Drop a video here</source>
        <translation>将视频拖放到此处</translation>
    </message>
    <message>
        <source>The sample is synthetic: a mouse drawn by Pugmark.</source>
        <translation>示例是合成的：一只由 Pugmark 绘制的小鼠。</translation>
    </message>
    <message>
        <source>Or a folder of videos, images or cameras, a pose file, or a DeepLabCut project.</source>
        <translation>也可以是视频、图像或相机的文件夹，姿态文件，或 DeepLabCut 项目。</translation>
    </message>
    <message>
        <source>Your files are never changed.</source>
        <translation>您的文件绝不会被改动。</translation>
    </message>
</context>
<context>
    <name>pugmark::EthogramRaster</name>
    <message>
        <source>Ethogram</source>
        <translation>行为谱</translation>
    </message>
    <message>
        <source>Up and Down choose a row, and Page Up and Page Down a bout. The square brackets move its edges to the frame on show, and Delete removes it.</source>
        <translation>上、下方向键选择行，Page Up 和 Page Down 选择片段。方括号键将其边缘移到当前帧，Delete 将其删除。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>scoring now</source>
        <translation>正在评分</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>The wheel zooms, Shift and the wheel move along, and a double click shows all. Hatched stretches were not scored, or lack the points.</source>
        <translation>滚轮缩放，Shift 加滚轮平移，双击显示全部。斜线区段表示未评分或缺少所需的点。</translation>
    </message>
    <message>
        <source>Click to fold or unfold these rows.</source>
        <translation>点击可折叠或展开这些行。</translation>
    </message>
    <message>
        <source>%1 to %2, frames %3 to %4</source>
        <translation>%1 至 %2，第 %3 到 %4 帧</translation>
    </message>
    <message>
        <source>Drag to draw a bout, or drag an edge. Delete removes the chosen bout.</source>
        <translation>拖动可绘制片段，也可拖动其边缘。Delete 删除所选片段。</translation>
    </message>
    <message>
        <source>To change these bouts, choose %1 as the rater.</source>
        <translation>如需更改这些片段，请选择 %1 作为评分者。</translation>
    </message>
</context>
<context>
    <name>pugmark::EthogramView</name>
    <message>
        <source>Only the bouts of the rater who is scoring, %1, can be changed. Choose the rater under Score.</source>
        <translation>只能更改当前评分者 %1 的片段。请在“评分”中选择评分者。</translation>
    </message>
    <message>
        <source>There are no bouts to sum up.</source>
        <translation>没有可汇总的片段。</translation>
    </message>
    <message>
        <source>Transitions need bouts of at least two behaviors.</source>
        <translation>行为转换需要至少两种行为的片段。</translation>
    </message>
    <message>
        <source>Choose two raters, or a rater and a model, that have a behavior of the same name.</source>
        <translation>请选择具有同名行为的两位评分者，或一位评分者和一个模型。</translation>
    </message>
    <message>
        <source>Raster</source>
        <translation>栅格图</translation>
    </message>
    <message>
        <source>Every bout over time</source>
        <translation>各片段随时间的分布</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Each behavior&apos;s bouts, time and latency in numbers</source>
        <translation>各行为的片段数、时间和潜伏期数值</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>The share of the time that each behavior takes</source>
        <translation>各行为所占的时间比例</translation>
    </message>
    <message>
        <source>Bouts</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>How long the bouts are</source>
        <translation>片段持续多久</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>行为转换</translation>
    </message>
    <message>
        <source>Which behavior follows which</source>
        <translation>各行为的先后关系</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>一致性</translation>
    </message>
    <message>
        <source>How well two raters, or a rater and a model, agree</source>
        <translation>两位评分者之间，或评分者与模型之间的一致程度</translation>
    </message>
    <message>
        <source>Whose bouts</source>
        <translation>片段来源</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Read bouts that were scored elsewhere.</source>
        <translation>读取在别处评分的片段。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Write the bouts as a table, or for BORIS.</source>
        <translation>将片段写为表格，或写为 BORIS 格式。</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>动物</translation>
    </message>
    <message>
        <source>Whose rows are shown, and whom the keys score.</source>
        <translation>显示哪只动物的行，以及按键为哪只动物评分。</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>评分</translation>
    </message>
    <message>
        <source>Score behaviors by hand</source>
        <translation>手动为行为评分</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Change the rules that find behaviors without training</source>
        <translation>更改无需训练即可查找行为的规则</translation>
    </message>
    <message>
        <source>Rules:</source>
        <translation>规则：</translation>
    </message>
    <message>
        <source>All animals</source>
        <translation>所有动物</translation>
    </message>
    <message>
        <source>No rule applies here. Turn one on, or add a behavior and score it by hand.</source>
        <translation>此处没有适用的规则。请启用一条，或添加行为并手动评分。</translation>
    </message>
    <message>
        <source>Applying the rules…</source>
        <translation>正在应用规则…</translation>
    </message>
    <message>
        <source> (automatic)</source>
        <translation> （自动）</translation>
    </message>
    <message>
        <source>Too high if it learnt from this video</source>
        <translation>若它曾从此视频学习，则结果偏高</translation>
    </message>
    <message>
        <source>There are no bouts yet.</source>
        <translation>还没有行为片段。</translation>
    </message>
</context>
<context>
    <name>pugmark::ExpertSettings</name>
    <message>
        <source>Draw on the picture</source>
        <translation>在画面上绘制</translation>
    </message>
    <message>
        <source>Exact (slow)</source>
        <translation>精确（较慢）</translation>
    </message>
    <message>
        <source>Run the detector on every frame, in float32, as DeepLabCut does.</source>
        <translation>像 DeepLabCut 那样，以 float32 在每一帧上运行检测器。</translation>
    </message>
    <message>
        <source>Write a labeled video</source>
        <translation>生成带标注的视频</translation>
    </message>
    <message>
        <source>A copy of the video with the points above the confidence cut-off drawn in.</source>
        <translation>视频的副本，其中绘有高于置信度阈值的点。</translation>
    </message>
    <message>
        <source>Write timestamps</source>
        <translation>写入时间戳</translation>
    </message>
    <message>
        <source>A table with each frame&apos;s time, to line poses up with other recordings.</source>
        <translation>含每帧时间的表格，用于将姿态与其他记录对齐。</translation>
    </message>
    <message>
        <source>Self-paced adaptation</source>
        <translation>自步适配</translation>
    </message>
    <message>
        <source>When adapting, go three rounds, from the surest points to the less sure.</source>
        <translation>适配时进行三轮，从最有把握的点到把握较小的点。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Leave alone</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Redo if changed</source>
        <translation>有变化则重做</translation>
    </message>
    <message>
        <source>Redo all afresh</source>
        <translation>全部从头重做</translation>
    </message>
    <message>
        <source>What Analyze all does with videos that have results. Redo if changed skips those whose video, model and settings are the same. Redo all afresh resumes nothing either.</source>
        <translation>“分析全部”如何处理已有结果的视频。“有变化则重做”会跳过视频、模型和设置均未变的那些。“全部从头重做”也不会继续任何未完成的分析。</translation>
    </message>
    <message>
        <source>Detector</source>
        <translation>检测器</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>裁剪</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>First frame to analyze</source>
        <translation>要分析的第一帧</translation>
    </message>
    <message>
        <source>Last frame to analyze</source>
        <translation>要分析的最后一帧</translation>
    </message>
    <message>
        <source>end</source>
        <translation>末尾</translation>
    </message>
    <message>
        <source>Analyze all frames</source>
        <translation>分析所有帧</translation>
    </message>
    <message>
        <source>%1, counted from 0, in every video</source>
        <translation>%1，从 0 起计，适用于所有视频</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Crop region</source>
        <translation>裁剪范围</translation>
    </message>
    <message>
        <source>Whole picture</source>
        <translation>整个画面</translation>
    </message>
    <message>
        <source>Left, top, width and height in pixels, for every video. Animals are looked for only there. Results stay in pixels of the whole picture.</source>
        <translation>左、上、宽、高（像素），适用于所有视频。只在该范围内查找动物。结果仍以整个画面的像素计。</translation>
    </message>
    <message>
        <source>Analyze the whole picture</source>
        <translation>分析整个画面</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no crop region. Give left, top, width and height in pixels, such as 100,0,440,480, with sides of at least %2.</source>
        <translation>“%1”不是有效的裁剪范围。请以像素给出左、上、宽、高，如 100,0,440,480，边长至少为 %2。</translation>
    </message>
    <message>
        <source>Beside the video</source>
        <translation>视频旁边</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>位于 %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>选择文件夹…</translation>
    </message>
    <message>
        <source>Choose a folder for results</source>
        <translation>选择结果文件夹</translation>
    </message>
    <message>
        <source>All frames are analyzed already.</source>
        <translation>当前已是分析所有帧。</translation>
    </message>
    <message>
        <source>The whole picture is analyzed already.</source>
        <translation>当前已是分析整个画面。</translation>
    </message>
</context>
<context>
    <name>pugmark::FigureView</name>
    <message>
        <source>Scroll to zoom. Double-click to show all.</source>
        <translation>滚动可缩放。双击显示全部。</translation>
    </message>
</context>
<context>
    <name>pugmark::FileCommands</name>
    <message>
        <source>Synthetic sample</source>
        <translation>合成示例</translation>
    </message>
    <message>
        <source>Open videos, a project, labels or poses</source>
        <translation>打开视频、项目、标注或姿态</translation>
    </message>
    <message>
        <source>Open a folder of videos, images or labels</source>
        <translation>打开视频、图像或标注文件夹</translation>
    </message>
    <message>
        <source>Save a copy of the project</source>
        <translation>保存项目的副本</translation>
    </message>
    <message>
        <source>Save the project as</source>
        <translation>项目另存为</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>%1 在哪里？</translation>
    </message>
</context>
<context>
    <name>pugmark::FiltersView</name>
    <message>
        <source>Change the filter: %1</source>
        <translation>更改滤波器：%1</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>绘图</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Less confident points count as missing.</source>
        <translation>置信度低于此值的点视为缺失。</translation>
    </message>
    <message>
        <source>Fill gaps</source>
        <translation>填补空缺</translation>
    </message>
    <message>
        <source>Gaps up to this long are filled along a line. Longer ones stay.</source>
        <translation>不超过此长度的空缺用直线填补，更长的则保留。</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Removes leaps under half this long.</source>
        <translation>去除短于此长度一半的跳变。</translation>
    </message>
    <message>
        <source> frames</source>
        <translation> 帧</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>Save poses…</source>
        <translation>保存姿态…</translation>
    </message>
    <message>
        <source>Saves the filtered poses as a DeepLabCut CSV file. The raw ones are never changed.</source>
        <translation>将滤波后的姿态保存为 DeepLabCut CSV 文件。原始姿态绝不会被更改。</translation>
    </message>
    <message>
        <source>Reset the filters</source>
        <translation>重置滤波器</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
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
        <translation>卡尔曼</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>平滑</translation>
    </message>
    <message>
        <source>Change the smoothing</source>
        <translation>更改平滑方式</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>Longer is smoother.</source>
        <translation>越长越平滑。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>阶数</translation>
    </message>
    <message>
        <source>Of the polynomial. Lower is smoother.</source>
        <translation>多项式的阶数。越低越平滑。</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>截止频率</translation>
    </message>
    <message>
        <source>Faster movement is taken out, with no lag.</source>
        <translation>滤除快于此频率的运动，且无滞后。</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Higher cuts more sharply.</source>
        <translation>越高则截止越陡。</translation>
    </message>
    <message>
        <source>Agility</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>Smaller is smoother.</source>
        <translation>越小越平滑。</translation>
    </message>
    <message>
        <source>Save the filtered poses</source>
        <translation>保存滤波后的姿态</translation>
    </message>
    <message>
        <source>%1, raw and filtered</source>
        <translation>%1，原始与滤波后</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>滤波后</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Raw distance</source>
        <translation>原始距离</translation>
    </message>
</context>
<context>
    <name>pugmark::FramesPanel</name>
    <message>
        <source>Suggest</source>
        <translation>推荐</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Frames to label</source>
        <translation>待标注的帧</translation>
    </message>
    <message>
        <source>A few varied frames teach a model more than many alike. Suggested ones are listed here.</source>
        <translation>少量多样的帧比大量相似的帧更能训练好模型。推荐的帧将列在此处。</translation>
    </message>
    <message>
        <source>Evenly spaced</source>
        <translation>均匀间隔</translation>
    </message>
    <message>
        <source>Most varied in appearance</source>
        <translation>外观差异最大</translation>
    </message>
    <message>
        <source>Worst predictions</source>
        <translation>预测最差</translation>
    </message>
    <message>
        <source>How to choose frames</source>
        <translation>选帧方式</translation>
    </message>
    <message>
        <source>Number of frames to suggest</source>
        <translation>推荐的帧数</translation>
    </message>
    <message>
        <source>Empty the list. Labels stay.</source>
        <translation>清空列表。标注会保留。</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>第 %1 帧</translation>
    </message>
    <message>
        <source>Choosing varied frames</source>
        <translation>正在挑选多样的帧</translation>
    </message>
    <message>
        <source>Finding the worst predictions</source>
        <translation>正在查找最差的预测</translation>
    </message>
    <message>
        <source>The worst predictions need a finished analysis. Ctrl+Enter starts one.</source>
        <translation>查找最差的预测需要已完成的分析。按 Ctrl+Enter 开始分析。</translation>
    </message>
    <message>
        <source>There are no more frames to suggest in this way.</source>
        <translation>按此方式已没有更多可推荐的帧。</translation>
    </message>
    <message>
        <source>Frames are being chosen.</source>
        <translation>正在挑选帧。</translation>
    </message>
    <message>
        <source>No frames are suggested.</source>
        <translation>没有推荐的帧。</translation>
    </message>
</context>
<context>
    <name>pugmark::GaitView</name>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Stride of %1</source>
        <translation>%1 的步态周期</translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation>步幅</translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation>周期时长</translation>
    </message>
    <message>
        <source>Duty factor</source>
        <translation>支撑相占比</translation>
    </message>
    <message>
        <source>No steps were found. Gait needs an animal that walks across the picture, seen from the side or from below. Check the limbs, or add steps under Show: Events, to correct.</source>
        <translation>未找到迈步。步态分析需要动物横穿画面行走，并从侧面或下方拍摄。请检查肢体，或在“显示”的“事件（可修正）”中添加迈步。</translation>
    </message>
    <message>
        <source>treadmill</source>
        <translation>跑步机</translation>
    </message>
    <message>
        <source>overground</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>Footfalls</source>
        <translation>落足图</translation>
    </message>
    <message>
        <source>Events, to correct</source>
        <translation>事件（可修正）</translation>
    </message>
    <message>
        <source>Table of means</source>
        <translation>平均值表</translation>
    </message>
    <message>
        <source>Phase and symmetry</source>
        <translation>相位和对称性</translation>
    </message>
    <message>
        <source>Table of strides</source>
        <translation>步态周期表</translation>
    </message>
    <message>
        <source>Less confident points count as missing.</source>
        <translation>置信度低于此值的点视为缺失。</translation>
    </message>
    <message>
        <source>Move it here</source>
        <translation>移到此处</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Forget this limb&apos;s corrections</source>
        <translation>清除此肢体的修正</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Limb</source>
        <translation>肢体</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Add contact</source>
        <translation>添加着地</translation>
    </message>
    <message>
        <source>Add lift</source>
        <translation>添加离地</translation>
    </message>
    <message>
        <source>The limb lands in the frame on show.</source>
        <translation>该肢体在当前帧着地。</translation>
    </message>
    <message>
        <source>The limb leaves the ground in the frame on show.</source>
        <translation>该肢体在当前帧离地。</translation>
    </message>
    <message>
        <source>Moves the nearest event to the frame on show.</source>
        <translation>将最近的事件移到当前帧。</translation>
    </message>
    <message>
        <source>Add a contact</source>
        <translation>添加着地</translation>
    </message>
    <message>
        <source>Add a lift</source>
        <translation>添加离地</translation>
    </message>
    <message>
        <source>Move a gait event</source>
        <translation>移动步态事件</translation>
    </message>
    <message>
        <source>Delete a gait event</source>
        <translation>删除步态事件</translation>
    </message>
    <message>
        <source>Forget gait corrections</source>
        <translation>清除步态修正</translation>
    </message>
    <message>
        <source>Add a limb</source>
        <translation>添加肢体</translation>
    </message>
    <message>
        <source>Add a paw or hoof…</source>
        <translation>添加爪或蹄…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>A point on the trunk, against which the limbs swing.</source>
        <translation>躯干上的一个点，作为肢体摆动的参照。</translation>
    </message>
    <message>
        <source>Choose the trunk</source>
        <translation>选择躯干</translation>
    </message>
    <message>
        <source>Limbs</source>
        <translation>肢体</translation>
    </message>
    <message>
        <source>Trunk</source>
        <translation>躯干</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>SuperAnimal paper</source>
        <translation>SuperAnimal 论文</translation>
    </message>
    <message>
        <source>The paper&apos;s settings suit a horse at 24 frames a second.</source>
        <translation>论文的设置适用于以每秒 24 帧拍摄的马。</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Change the gait method</source>
        <translation>更改步态方法</translation>
    </message>
    <message>
        <source>Change the direction</source>
        <translation>更改方向</translation>
    </message>
    <message>
        <source>Change the confidence for gait</source>
        <translation>更改步态的置信度</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>迈步</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>朝向</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>This frame has no poses. Go to one that has.</source>
        <translation>此帧没有姿态。请转到有姿态的帧。</translation>
    </message>
    <message>
        <source>This limb has no events.</source>
        <translation>此肢体没有事件。</translation>
    </message>
    <message>
        <source>Nearest: contact at frame %1</source>
        <translation>最近：第 %1 帧着地</translation>
    </message>
    <message>
        <source>Nearest: lift at frame %1</source>
        <translation>最近：第 %1 帧离地</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>前伸量</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Leave this limb out</source>
        <translation>排除此肢体</translation>
    </message>
    <message>
        <source>Leave a limb out</source>
        <translation>排除肢体</translation>
    </message>
    <message>
        <source>Add the paws or hooves under Limbs, and choose a point on the trunk. Gait needs a view from the side or from below.</source>
        <translation>请在“肢体”中添加爪或蹄，并选择躯干上的一个点。步态分析需要侧视或仰视画面。</translation>
    </message>
    <message>
        <source>Export the gait table…</source>
        <translation>导出步态表…</translation>
    </message>
    <message>
        <source>A row for each stride…</source>
        <translation>每个步态周期一行…</translation>
    </message>
    <message>
        <source>Each limb&apos;s means…</source>
        <translation>各肢体的平均值…</translation>
    </message>
    <message>
        <source>Phase and symmetry…</source>
        <translation>相位与对称性…</translation>
    </message>
    <message>
        <source>This needs two limbs or more.</source>
        <translation>这需要至少两个肢体。</translation>
    </message>
    <message>
        <source>Save the table</source>
        <translation>保存表格</translation>
    </message>
    <message>
        <source>The event is in this frame. Go to the frame where it belongs.</source>
        <translation>该事件就在此帧。请转到它应在的帧。</translation>
    </message>
    <message>
        <source>No strides have been found yet.</source>
        <translation>尚未找到步态周期。</translation>
    </message>
</context>
<context>
    <name>pugmark::Gallery</name>
    <message>
        <source>Frames to look at</source>
        <translation>值得查看的帧</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Fix %1</source>
        <translation>修正 %1</translation>
    </message>
    <message>
        <source>Open this frame in Label.</source>
        <translation>在“标注”中打开此帧。</translation>
    </message>
</context>
<context>
    <name>pugmark::JitterView</name>
    <message>
        <source>per frame</source>
        <translation>每帧</translation>
    </message>
    <message>
        <source>Jitter of %1</source>
        <translation>%1 的抖动</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>抖动</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>丢失</translation>
    </message>
    <message>
        <source>%1 by point</source>
        <translation>各点的%1</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Hull area</source>
        <translation>凸包面积</translation>
    </message>
    <message>
        <source>Dropped points</source>
        <translation>丢失的点</translation>
    </message>
    <message>
        <source>A point under this confidence counts as dropped.</source>
        <translation>低于此置信度的点计为丢失。</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>绘图</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Under</source>
        <translation>低于</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>滤波后</translation>
    </message>
    <message>
        <source>A pose file…</source>
        <translation>姿态文件…</translation>
    </message>
    <message>
        <source>Compare with a pose file</source>
        <translation>与姿态文件比较</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
</context>
<context>
    <name>pugmark::JobPanel</name>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>%1: %2 of %3</source>
        <translation>%1：%2/%3</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/秒</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>剩余 %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Stop all</source>
        <translation>全部停止</translation>
    </message>
    <message>
        <source>%1 more waiting</source>
        <translation>另有 %1 个等待中</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>It is stopping, and saves what it has done.</source>
        <translation>正在停止，并保存已完成的部分。</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelActions</name>
    <message>
        <source>Adopt the prediction</source>
        <translation>采纳预测</translation>
    </message>
    <message>
        <source>Adopt all in this frame</source>
        <translation>采纳此帧的全部预测</translation>
    </message>
    <message>
        <source>Place points afresh</source>
        <translation>重新放置各点</translation>
    </message>
    <message>
        <source>Skip a point</source>
        <translation>跳过一个点</translation>
    </message>
    <message>
        <source>Go back a point</source>
        <translation>后退一个点</translation>
    </message>
    <message>
        <source>Mark as visible</source>
        <translation>标记为可见</translation>
    </message>
    <message>
        <source>Mark as occluded, or back</source>
        <translation>标记为遮挡或取消遮挡</translation>
    </message>
    <message>
        <source>Mark as unlabelled</source>
        <translation>标记为未标注</translation>
    </message>
    <message>
        <source>Mark as not defined</source>
        <translation>标记为未定义</translation>
    </message>
    <message>
        <source>Delete the point</source>
        <translation>删除该点</translation>
    </message>
    <message>
        <source>Delete the animal</source>
        <translation>删除该动物</translation>
    </message>
    <message>
        <source>Nudge up</source>
        <translation>向上微移</translation>
    </message>
    <message>
        <source>Nudge left</source>
        <translation>向左微移</translation>
    </message>
    <message>
        <source>Nudge down</source>
        <translation>向下微移</translation>
    </message>
    <message>
        <source>Nudge right</source>
        <translation>向右微移</translation>
    </message>
    <message>
        <source>Rotate left</source>
        <translation>向左旋转</translation>
    </message>
    <message>
        <source>Rotate right</source>
        <translation>向右旋转</translation>
    </message>
    <message>
        <source>Choose animal %1</source>
        <translation>选择动物 %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>This animal has no prediction to accept.</source>
        <translation>这只动物没有可采纳的预测。</translation>
    </message>
    <message>
        <source>This frame has no prediction to accept.</source>
        <translation>此帧没有可采纳的预测。</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelCanvas</name>
    <message>
        <source>Picture to label</source>
        <translation>要标注的图像</translation>
    </message>
    <message>
        <source>Cancel, or stop placing</source>
        <translation>取消，或停止放置</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>放大镜</translation>
    </message>
    <message>
        <source>Hide the points</source>
        <translation>隐藏各点</translation>
    </message>
    <message>
        <source>On the picture</source>
        <translation>在图像上</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>单击</translation>
    </message>
    <message>
        <source>Place the next point, or select</source>
        <translation>放置下一个点，或选择</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+单击</translation>
    </message>
    <message>
        <source>Place it on top of another</source>
        <translation>将其叠放在另一个点上</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>右键单击</translation>
    </message>
    <message>
        <source>Place or mark as occluded</source>
        <translation>放置或标记为遮挡</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>双击</translation>
    </message>
    <message>
        <source>Adopt a prediction</source>
        <translation>采纳预测</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>拖动</translation>
    </message>
    <message>
        <source>Move a point, or pan</source>
        <translation>移动点，或平移</translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation>Alt+拖动</translation>
    </message>
    <message>
        <source>Move the animal (or Shift+drag)</source>
        <translation>移动动物（或 Shift+拖动）</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+拖动</translation>
    </message>
    <message>
        <source>Rotate it (or Alt+wheel)</source>
        <translation>旋转动物（或 Alt+滚轮）</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>Zoom at the cursor</source>
        <translation>以光标为中心缩放</translation>
    </message>
    <message>
        <source>Down, Up</source>
        <translation>下、上方向键</translation>
    </message>
    <message>
        <source>Skip or go back a point</source>
        <translation>跳过或后退一个点</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 到 9</translation>
    </message>
    <message>
        <source>Choose an animal</source>
        <translation>选择动物</translation>
    </message>
    <message>
        <source>Rotate %1</source>
        <translation>旋转 %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>移动 %1</translation>
    </message>
    <message>
        <source>The points are hidden. H shows them.</source>
        <translation>各点已隐藏。按 H 显示。</translation>
    </message>
    <message>
        <source>Click to place %1. S skips, W goes back, Esc stops.</source>
        <translation>单击放置 %1。S 跳过，W 后退，Esc 停止。</translation>
    </message>
    <message>
        <source>Predicted. Enter adopts it, a drag corrects it, P starts afresh.</source>
        <translation>这是预测。Enter 采纳，拖动修正，P 重新放置。</translation>
    </message>
    <message>
        <source>Carried over. Enter accepts it, a drag corrects it, P starts afresh.</source>
        <translation>这是传递来的姿态。Enter 接受，拖动修正，P 重新放置。</translation>
    </message>
    <message>
        <source>P starts placing points.</source>
        <translation>按 P 开始放置点。</translation>
    </message>
    <message>
        <source>Open a video and go to Label first.</source>
        <translation>请先打开一个视频并转到“标注”。</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelGuide</name>
    <message>
        <source>G does the same.</source>
        <translation>按 G 效果相同。</translation>
    </message>
    <message>
        <source>Show where this video is now, or a copy of it that works.</source>
        <translation>请指出此视频现在的位置，或其可用的副本。</translation>
    </message>
    <message>
        <source>Find the video…</source>
        <translation>查找视频…</translation>
    </message>
    <message>
        <source>This project is read-only here. You can look at it and export it.</source>
        <translation>此项目在此处为只读。您可以查看和导出。</translation>
    </message>
    <message>
        <source>Save a copy to edit…</source>
        <translation>保存副本以编辑…</translation>
    </message>
    <message>
        <source>Type a name for each point, such as nose, and press Enter.</source>
        <translation>为每个点输入名称（如 nose），然后按 Enter。</translation>
    </message>
    <message>
        <source>Go on to label</source>
        <translation>继续标注</translation>
    </message>
    <message>
        <source>Add, rename, order and link points. Labels follow their points.</source>
        <translation>添加、重命名、排序和连接各点。标注会随其点一起变化。</translation>
    </message>
    <message>
        <source>Labels need points, and the project has none yet.</source>
        <translation>标注需要点，而项目中还没有点。</translation>
    </message>
    <message>
        <source>Choose the points</source>
        <translation>选择点</translation>
    </message>
    <message>
        <source>Carried here by optical flow. Step on to check; Enter takes this frame alone.</source>
        <translation>由光流传递至此。请逐帧检查；按 Enter 只接受此帧。</translation>
    </message>
    <message>
        <source>Accept %1 carried frames</source>
        <translation>接受传递的 %1 帧</translation>
    </message>
    <message>
        <source>This is a prediction. Drag the points that are wrong, or press Enter if none is.</source>
        <translation>这是预测。请拖动有误的点；若都正确，请按 Enter。</translation>
    </message>
    <message>
        <source>Adopt the prediction</source>
        <translation>采纳预测</translation>
    </message>
    <message>
        <source>Click on %1 in the picture, or first let Pugmark pick frames to label.</source>
        <translation>请在图像中单击 %1，或先让 Pugmark 挑选要标注的帧。</translation>
    </message>
    <message>
        <source>Click on %1 in the picture. Right-click if it is hidden; S skips it.</source>
        <translation>请在图像中单击 %1。若被遮挡，请右键单击；按 S 跳过。</translation>
    </message>
    <message>
        <source>Choose a point in the list to place it, or press C for the last pose.</source>
        <translation>在列表中选择一个点以放置，或按 C 使用上一个姿态。</translation>
    </message>
    <message>
        <source>All %1 suggested frames have labels. File &gt; Export writes them out.</source>
        <translation>推荐的 %1 帧均已标注。可通过“文件 &gt; 导出”将其写出。</translation>
    </message>
    <message>
        <source>Saved. Drag a point to correct it, or press G to go on.</source>
        <translation>已保存。拖动点可修正，或按 G 继续。</translation>
    </message>
    <message>
        <source>Next animal</source>
        <translation>下一只动物</translation>
    </message>
    <message>
        <source>Next frame (%1 to go)</source>
        <translation>下一帧（还剩 %1 帧）</translation>
    </message>
    <message>
        <source>Choosing frames…</source>
        <translation>正在挑选帧…</translation>
    </message>
    <message>
        <source>This is the last one</source>
        <translation>这是最后一个</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>下一帧</translation>
    </message>
    <message>
        <source>Back to the first frame</source>
        <translation>回到第一帧</translation>
    </message>
    <message>
        <source>Suggest frames to label</source>
        <translation>推荐要标注的帧</translation>
    </message>
    <message>
        <source>Suggest more frames</source>
        <translation>推荐更多帧</translation>
    </message>
    <message>
        <source>Swaps can be corrected once two or more animals have been analyzed.</source>
        <translation>分析了两只或更多动物后，才能修正身份互换。</translation>
    </message>
    <message>
        <source>Find likely swaps</source>
        <translation>查找疑似互换</translation>
    </message>
    <message>
        <source>No likely swap was found. Ctrl+T swaps at any frame.</source>
        <translation>未发现疑似互换。按 Ctrl+T 可在任意帧交换身份。</translation>
    </message>
    <message>
        <source>Look for the frames in which two animals took each other&apos;s names.</source>
        <translation>查找两只动物名称互换的帧。</translation>
    </message>
    <message>
        <source>Step back and forth. If the colours change animals here, press Ctrl+T.</source>
        <translation>请前后逐帧查看。如果颜色在此处换到了另一只动物上，请按 Ctrl+T。</translation>
    </message>
    <message>
        <source>Next likely swap</source>
        <translation>下一处疑似互换</translation>
    </message>
    <message>
        <source>Frames are being chosen.</source>
        <translation>正在挑选帧。</translation>
    </message>
    <message>
        <source>No other suggested frame is left to label.</source>
        <translation>没有其他待标注的推荐帧。</translation>
    </message>
    <message>
        <source>The search is running.</source>
        <translation>正在搜索。</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelSetList</name>
    <message>
        <source>Add other labels…</source>
        <translation>添加其他标注…</translation>
    </message>
    <message>
        <source>Another project, or labels of DeepLabCut, SLEAP, Lightning Pose or COCO. They may have other points.</source>
        <translation>其他项目，或 DeepLabCut、SLEAP、Lightning Pose、COCO 的标注。它们可以有不同的点。</translation>
    </message>
    <message>
        <source>Add labels</source>
        <translation>添加标注</translation>
    </message>
    <message>
        <source>Train on these labels</source>
        <translation>用这些标注训练</translation>
    </message>
    <message>
        <source>This project</source>
        <translation>本项目</translation>
    </message>
    <message>
        <source>Train on %1</source>
        <translation>用 %1 训练</translation>
    </message>
    <message>
        <source>Take these labels off the list</source>
        <translation>从列表中移除这些标注</translation>
    </message>
    <message>
        <source>Label a few frames first.</source>
        <translation>请先标注几帧。</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelView</name>
    <message>
        <source>Place %1</source>
        <translation>放置 %1</translation>
    </message>
    <message>
        <source>Mark %1 as visible</source>
        <translation>将 %1 标记为可见</translation>
    </message>
    <message>
        <source>Mark %1 as occluded</source>
        <translation>将 %1 标记为遮挡</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>删除 %1</translation>
    </message>
    <message>
        <source>Mark %1 as not defined</source>
        <translation>将 %1 标记为未定义</translation>
    </message>
    <message>
        <source>Nudge %1</source>
        <translation>微移 %1</translation>
    </message>
    <message>
        <source>Rotate %1</source>
        <translation>旋转 %1</translation>
    </message>
    <message>
        <source>Adopt %1</source>
        <translation>采纳 %1</translation>
    </message>
    <message>
        <source>Adopt all animals</source>
        <translation>采纳所有动物</translation>
    </message>
</context>
<context>
    <name>pugmark::LabelWorkspace</name>
    <message>
        <source>&amp;Copy the pose</source>
        <translation>复制姿态(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste the pose</source>
        <translation>粘贴姿态(&amp;P)</translation>
    </message>
    <message>
        <source>Take the &amp;last labelled pose</source>
        <translation>使用上一个已标注的姿态(&amp;L)</translation>
    </message>
    <message>
        <source>Add an an&amp;imal</source>
        <translation>添加动物(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Go on (the blue button)</source>
        <translation>继续（蓝色按钮）(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Next in the list</source>
        <translation>列表中的下一个(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous in the list</source>
        <translation>列表中的上一个(&amp;P)</translation>
    </message>
    <message>
        <source>Next &amp;labelled frame</source>
        <translation>下一个已标注帧(&amp;L)</translation>
    </message>
    <message>
        <source>Previous labelled frame</source>
        <translation>上一个已标注帧</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>下一帧</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>上一帧</translation>
    </message>
    <message>
        <source>&amp;Back to the last edit</source>
        <translation>回到上次编辑处(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Carry the pose forward</source>
        <translation>向后续帧传递姿态(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Accept all carried poses</source>
        <translation>接受所有传递的姿态(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Discard the carried poses</source>
        <translation>丢弃传递的姿态(&amp;D)</translation>
    </message>
    <message>
        <source>Suggest &amp;frames</source>
        <translation>推荐帧(&amp;F)</translation>
    </message>
    <message>
        <source>Find likely s&amp;waps</source>
        <translation>查找疑似互换(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Swap from here on</source>
        <translation>从此处起交换身份(&amp;S)</translation>
    </message>
    <message>
        <source>Edit the s&amp;keleton</source>
        <translation>编辑骨架(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Nudge and rotate</source>
        <translation>微移和旋转(&amp;N)</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>姿态</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>The points of the selected animal</source>
        <translation>所选动物的点</translation>
    </message>
    <message>
        <source>Suggested frames to label</source>
        <translation>推荐标注的帧</translation>
    </message>
    <message>
        <source>Swaps</source>
        <translation>互换</translation>
    </message>
    <message>
        <source>Correct the identities in predictions</source>
        <translation>修正预测中的身份</translation>
    </message>
    <message>
        <source>Skeleton</source>
        <translation>骨架</translation>
    </message>
    <message>
        <source>Add, rename and link points</source>
        <translation>添加、重命名和连接各点</translation>
    </message>
    <message>
        <source>Brightness and display</source>
        <translation>亮度和显示</translation>
    </message>
    <message>
        <source>Last pose</source>
        <translation>上一个姿态</translation>
    </message>
    <message>
        <source>Copy this animal from the last labelled frame (C)</source>
        <translation>从上一个已标注帧复制此动物（C）</translation>
    </message>
    <message>
        <source>Carry forward</source>
        <translation>传递姿态</translation>
    </message>
    <message>
        <source>Follow this animal&apos;s points through the next %1 frames (F)</source>
        <translation>在接下来的 %1 帧中跟踪此动物的各点（F）</translation>
    </message>
    <message>
        <source>Confidence cut-off</source>
        <translation>置信度阈值</translation>
    </message>
    <message>
        <source>Less confident predicted points are neither shown nor adopted.</source>
        <translation>置信度低于此值的预测点既不显示，也不采纳。</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Show each point&apos;s name (N)</source>
        <translation>显示每个点的名称（N）</translation>
    </message>
    <message>
        <source>Magnifier</source>
        <translation>放大镜</translation>
    </message>
    <message>
        <source>Enlarge what is under the cursor (M)</source>
        <translation>放大光标下的内容（M）</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Open a video and go to Label first.</source>
        <translation>请先打开一个视频并转到“标注”。</translation>
    </message>
    <message>
        <source>Carry a pose forward first.</source>
        <translation>请先传递一个姿态。</translation>
    </message>
</context>
<context>
    <name>pugmark::Labelling</name>
    <message>
        <source>This tab shows the predictions alone. Points are edited in the Points tab.</source>
        <translation>此选项卡只显示预测。请在“点”选项卡中编辑各点。</translation>
    </message>
    <message>
        <source>%1 and all its labels are gone. Ctrl+Z brings them back.</source>
        <translation>已删除 %1 及其所有标注。按 Ctrl+Z 可恢复。</translation>
    </message>
    <message>
        <source>This animal has no points here to copy.</source>
        <translation>此动物在此处没有可复制的点。</translation>
    </message>
    <message>
        <source>Copied. Ctrl+V pastes the pose in any frame of any video.</source>
        <translation>已复制。按 Ctrl+V 可将姿态粘贴到任意视频的任意帧。</translation>
    </message>
    <message>
        <source>Paste a pose</source>
        <translation>粘贴姿态</translation>
    </message>
    <message>
        <source>There is no pose to paste. Ctrl+C copies one.</source>
        <translation>没有可粘贴的姿态。按 Ctrl+C 可复制姿态。</translation>
    </message>
    <message>
        <source>Copy the last pose</source>
        <translation>复制上一个姿态</translation>
    </message>
    <message>
        <source>Copied from frame %1. Drag a link to move the animal; Q and E turn it.</source>
        <translation>已从第 %1 帧复制。拖动连线可移动动物；按 Q 和 E 可旋转。</translation>
    </message>
    <message>
        <source>No earlier frame has labels for this animal.</source>
        <translation>之前的帧中没有此动物的标注。</translation>
    </message>
    <message>
        <source>Label or correct this animal first. Then its points can be carried forward.</source>
        <translation>请先标注或修正此动物，然后才能将其各点传递到后续帧。</translation>
    </message>
    <message>
        <source>Carrying a pose forward</source>
        <translation>正在向后续帧传递姿态</translation>
    </message>
    <message>
        <source>No point could be followed into the next frame.</source>
        <translation>没有任何点能跟踪到下一帧。</translation>
    </message>
    <message>
        <source>Carried poses that are labels now: %1.</source>
        <translation>已转为标注的传递姿态：%1。</translation>
    </message>
    <message>
        <source>No frame of this video is labelled yet.</source>
        <translation>此视频还没有已标注的帧。</translation>
    </message>
</context>
<context>
    <name>pugmark::LivePanel</name>
    <message>
        <source>Record the video</source>
        <translation>录制视频</translation>
    </message>
    <message>
        <source>Every frame as it came, without the points. The file can be played even after a crash.</source>
        <translation>按原样录制每一帧，不含各点。即使程序崩溃，文件仍可播放。</translation>
    </message>
    <message>
        <source>Save the poses</source>
        <translation>保存姿态</translation>
    </message>
    <message>
        <source>A line of JSON for each frame, with its time, written at once so that another program can act on it.</source>
        <translation>每帧一行带时间的 JSON，即时写入，以便其他程序据此响应。</translation>
    </message>
    <message>
        <source>Compressed (MJPEG)</source>
        <translation>压缩（MJPEG）</translation>
    </message>
    <message>
        <source>Most USB cameras need this for large pictures at their full rate.</source>
        <translation>大多数 USB 相机需要此项才能以全帧率输出大画面。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>The most that are in view at once.</source>
        <translation>同时出现在画面中的最大数量。</translation>
    </message>
    <message>
        <source>Look for cameras again</source>
        <translation>重新查找相机</translation>
    </message>
    <message>
        <source>Number of animals</source>
        <translation>动物数量</translation>
    </message>
    <message>
        <source>Camera settings</source>
        <translation>相机设置</translation>
    </message>
    <message>
        <source>As it is set</source>
        <translation>沿用当前设置</translation>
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
        <translation>大小</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>帧率</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>文件夹…</translation>
    </message>
    <message>
        <source>Where the recording and the poses are saved.</source>
        <translation>录像和姿态的保存位置。</translation>
    </message>
    <message>
        <source>Save live sessions in</source>
        <translation>实时会话的保存位置</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>播放 %1</translation>
    </message>
    <message>
        <source>Test pattern (no camera)</source>
        <translation>测试图案（无相机）</translation>
    </message>
    <message>
        <source>Test pattern</source>
        <translation>测试图案</translation>
    </message>
    <message>
        <source>A video plays at its own size and rate.</source>
        <translation>视频按其自身的尺寸和帧率播放。</translation>
    </message>
</context>
<context>
    <name>pugmark::LiveRun</name>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Waiting for other jobs to finish</source>
        <translation>正在等待其他任务完成</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在启动</translation>
    </message>
    <message>
        <source>The recording is saved as %1</source>
        <translation>录像已保存为 %1</translation>
    </message>
    <message>
        <source>Add it to the videos</source>
        <translation>添加到视频列表</translation>
    </message>
</context>
<context>
    <name>pugmark::LiveWorkspace</name>
    <message>
        <source>Many frames are dropped. Close other programs, or choose a smaller model, fewer animals or a lower rate.</source>
        <translation>丢帧较多。请关闭其他程序，或选择更小的模型、更少的动物或更低的帧率。</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Latency is the time from a frame&apos;s arrival until its poses are ready, and written if they are saved. A frame is dropped when a newer one is there before its turn.</source>
        <translation>延迟是从一帧到达至其姿态就绪（若保存，则至写入完成）的时间。如果还没轮到某一帧就已有更新的帧到达，该帧会被丢弃。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Dropped frames</source>
        <translation>丢帧</translation>
    </message>
    <message>
        <source>Median latency</source>
        <translation>延迟中位数</translation>
    </message>
    <message>
        <source>99th percentile</source>
        <translation>第 99 百分位</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>会话</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Choose a camera and press Start to see the poses as they happen.
To rehearse without one, open a video: it is played at its own rate.</source>
        <translation>选择相机并点击“开始”，即可实时查看姿态。
没有相机时，可打开视频进行演练：视频会按原速播放。</translation>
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
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>Press Stop to change this.</source>
        <translation>请按“停止”后再更改。</translation>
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
        <translation>这些姿态没有置信度。</translation>
    </message>
    <message>
        <source>Measures by keypoint</source>
        <translation>各关键点的指标</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>By keypoint</source>
        <translation>按关键点</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Use this cut-off</source>
        <translation>使用此阈值</translation>
    </message>
    <message>
        <source>For what the window draws, in every workspace.</source>
        <translation>应用于窗口在所有工作区中绘制的内容。</translation>
    </message>
    <message>
        <source>Save every label&apos;s error…</source>
        <translation>保存每个标注的误差…</translation>
    </message>
    <message>
        <source>Fine-tuning can spoil the keypoints that you did not label. If they moved far or were dropped, train with the method &quot;Improve the model&quot; (memory replay).</source>
        <translation>微调可能损害您未标注的关键点。如果它们偏移较大或丢失，请用“改进模型”（记忆回放）方法训练。</translation>
    </message>
    <message>
        <source>Drift and dropped points</source>
        <translation>漂移和丢失的点</translation>
    </message>
</context>
<context>
    <name>pugmark::MeasureReadout</name>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>The share of the frames that had the points for this measure.</source>
        <translation>具备此指标所需各点的帧所占的比例。</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
</context>
<context>
    <name>pugmark::MeasureTable</name>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save this table as CSV.</source>
        <translation>将此表格保存为 CSV。</translation>
    </message>
    <message>
        <source>Save this table</source>
        <translation>保存此表格</translation>
    </message>
    <message>
        <source>Save the table</source>
        <translation>保存表格</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
</context>
<context>
    <name>pugmark::MeasureView</name>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
</context>
<context>
    <name>pugmark::MessageBar</name>
    <message>
        <source>Messages</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Dismiss this message</source>
        <translation>关闭此消息</translation>
    </message>
    <message>
        <source>Dismiss all %1</source>
        <translation>关闭全部 %1 条</translation>
    </message>
</context>
<context>
    <name>pugmark::ModelLibrary</name>
    <message>
        <source>%1 is installed.</source>
        <translation>%1 已安装。</translation>
    </message>
    <message>
        <source>%1 and its card are in %2</source>
        <translation>%1 及其模型卡片位于 %2</translation>
    </message>
    <message>
        <source>Speed of the models</source>
        <translation>模型速度</translation>
    </message>
    <message>
        <source>Added by you</source>
        <translation>由您添加</translation>
    </message>
    <message>
        <source>Unfinished, %1 points</source>
        <translation>未完成，%1 个点</translation>
    </message>
    <message>
        <source>Your own, %1 points</source>
        <translation>自有模型，%1 个点</translation>
    </message>
    <message>
        <source>Your %1, %2 points</source>
        <translation>您的 %1，%2 个点</translation>
    </message>
    <message>
        <source>A start for training on a new species</source>
        <translation>训练新物种的起点</translation>
    </message>
    <message>
        <source>Finds the animals</source>
        <translation>检测动物</translation>
    </message>
    <message>
        <source>%1, %2 points</source>
        <translation>%1，%2 个点</translation>
    </message>
    <message>
        <source>Quadrupeds</source>
        <translation>四足动物</translation>
    </message>
</context>
<context>
    <name>pugmark::ModelsPage</name>
    <message>
        <source>%1 points</source>
        <translation>%1 点</translation>
    </message>
    <message>
        <source>Needs no detector</source>
        <translation>无需检测器</translation>
    </message>
    <message>
        <source>Runs and trains</source>
        <translation>可运行、可训练</translation>
    </message>
    <message>
        <source>Only runs</source>
        <translation>仅可运行</translation>
    </message>
    <message>
        <source>Measure speed</source>
        <translation>测量速度</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Models are kept in %1</source>
        <translation>模型保存在 %1</translation>
    </message>
    <message>
        <source>Pick by your animals. A SuperAnimal model needs one of the detectors under it, is for non-commercial research, and is downloaded only when you ask. To use a model that you trained in DeepLabCut 3, drop its project folder here.</source>
        <translation>请根据您的动物选择。SuperAnimal 模型需要其下方的某个检测器，仅限非商业研究，且只在您要求时才会下载。如需使用您在 DeepLabCut 3 中训练的模型，请将其项目文件夹拖放到此处。</translation>
    </message>
    <message>
        <source>Back to the video</source>
        <translation>返回视频</translation>
    </message>
    <message>
        <source>Find DeepLabCut&apos;s models</source>
        <translation>查找 DeepLabCut 的模型</translation>
    </message>
    <message>
        <source>Look for models that DeepLabCut has already downloaded to this computer.</source>
        <translation>查找 DeepLabCut 已下载到本机的模型。</translation>
    </message>
    <message>
        <source>Add from a file…</source>
        <translation>从文件添加…</translation>
    </message>
    <message>
        <source>Your models</source>
        <translation>您的模型</translation>
    </message>
    <message>
        <source>The models are being timed.</source>
        <translation>正在测试模型速度。</translation>
    </message>
    <message>
        <source>Time each model on this computer. Nothing is downloaded.</source>
        <translation>在本机上测试每个模型的速度。不会下载任何内容。</translation>
    </message>
    <message>
        <source>Press Measure speed to see how fast each model is on this computer. It takes about half a minute.</source>
        <translation>点击“测量速度”可查看各模型在本机上的速度。大约需要半分钟。</translation>
    </message>
    <message>
        <source>Speeds are of each network alone on this computer (%1), with frames of 640 × 480. A Faster R-CNN detector can be timed once it is installed.</source>
        <translation>速度为各网络在本机（%1）上单独处理 640 × 480 帧的结果。Faster R-CNN 检测器安装后才能测速。</translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>下载…</translation>
    </message>
    <message>
        <source>Comes with Pugmark</source>
        <translation>随 Pugmark 提供</translation>
    </message>
    <message>
        <source>Missing: install Pugmark again</source>
        <translation>缺失：请重新安装 Pugmark</translation>
    </message>
    <message>
        <source>Installed</source>
        <translation>已安装</translation>
    </message>
    <message>
        <source>Fast copy…</source>
        <translation>快速副本…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>移除…</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>正在下载…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Found on this computer</source>
        <translation>在本机上找到</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>%1 downloaded</source>
        <translation>已下载 %1</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>继续…</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>要移除 %1 吗？</translation>
    </message>
    <message>
        <source>Pugmark&apos;s copy of the model is deleted. Results made with it stay.</source>
        <translation>将删除 Pugmark 中该模型的副本。用它得到的结果会保留。</translation>
    </message>
    <message>
        <source>Pugmark&apos;s copy of the model is deleted. If you trained it here and have not exported it, there is no other. Results made with it stay.</source>
        <translation>将删除 Pugmark 中该模型的副本。如果它是在此训练且尚未导出的，则没有其他副本。用它得到的结果会保留。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>添加模型</translation>
    </message>
    <message>
        <source>Models (*.pt *.pth *.safetensors model.json config.yaml pytorch_config.yaml);;All files (*)</source>
        <translation>模型 (*.pt *.pth *.safetensors model.json config.yaml pytorch_config.yaml);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Models found: %1. Press Add beside each one that you want.</source>
        <translation>找到的模型：%1。请点击所需模型旁的“添加”。</translation>
    </message>
    <message>
        <source>Choose DeepLabCut&apos;s folder or environment</source>
        <translation>选择 DeepLabCut 的文件夹或环境</translation>
    </message>
    <message>
        <source>No further models of DeepLabCut&apos;s were found.</source>
        <translation>未找到更多 DeepLabCut 的模型。</translation>
    </message>
    <message>
        <source>Look in a folder…</source>
        <translation>在文件夹中查找…</translation>
    </message>
    <message>
        <source>Teach a small network to imitate this model on the open videos.</source>
        <translation>教一个小网络在已打开的视频上模仿此模型。</translation>
    </message>
</context>
<context>
    <name>pugmark::MovementView</name>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>The names of the points do not tell which way the animal faces. Choose its nose and its tail base under Body parts.</source>
        <translation>无法从点的名称判断动物的朝向。请在“身体部位”中选择其鼻子和尾根。</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>轨迹</translation>
    </message>
    <message>
        <source>Occupancy</source>
        <translation>停留分布</translation>
    </message>
    <message>
        <source>The point whose speed, distance and path are shown.</source>
        <translation>要显示其速度、距离和轨迹的点。</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>绘图</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>分布图</translation>
    </message>
    <message>
        <source>Joint angles</source>
        <translation>关节角度</translation>
    </message>
    <message>
        <source>Body parts</source>
        <translation>身体部位</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>关节</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Removes the angle that is chosen under Plot.</source>
        <translation>移除在“绘图”中选择的角度。</translation>
    </message>
    <message>
        <source>Remove an angle</source>
        <translation>移除角度</translation>
    </message>
    <message>
        <source>Add an angle</source>
        <translation>添加角度</translation>
    </message>
    <message>
        <source>An angle needs three different points.</source>
        <translation>一个角度需要三个不同的点。</translation>
    </message>
    <message>
        <source>Position, heading and the rules of the ethogram go by these.</source>
        <translation>位置、朝向和行为谱的规则均以这些部位为准。</translation>
    </message>
    <message>
        <source>Choose a body part</source>
        <translation>选择身体部位</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Distance travelled</source>
        <translation>移动距离</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>朝向</translation>
    </message>
    <message>
        <source>Turning</source>
        <translation>转向</translation>
    </message>
    <message>
        <source>The body</source>
        <translation>身体</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>平均速度</translation>
    </message>
    <message>
        <source>Mean angle</source>
        <translation>平均角度</translation>
    </message>
    <message>
        <source>Show a joint angle first.</source>
        <translation>请先显示一个关节角度。</translation>
    </message>
</context>
<context>
    <name>pugmark::OrbitView</name>
    <message>
        <source>3D view</source>
        <translation>3D 视图</translation>
    </message>
    <message>
        <source>Press Make 3D, and the animals appear here.</source>
        <translation>点击“生成 3D”，动物就会显示在此处。</translation>
    </message>
    <message>
        <source>3D needs a calibration, and poses from two cameras.</source>
        <translation>3D 需要标定，以及两台相机的姿态。</translation>
    </message>
    <message>
        <source>3D: fitted body</source>
        <translation>3D：拟合的身体</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>Drag to turn the view, and use the wheel to zoom. The unit is the calibration&apos;s.</source>
        <translation>拖动以旋转视图，滚轮缩放。单位与标定一致。</translation>
    </message>
    <message>
        <source>Drag to turn · squares of %L1 units</source>
        <translation>拖动以旋转 · 每格 %L1 个单位</translation>
    </message>
</context>
<context>
    <name>pugmark::PicturePanel</name>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Reset the brightness</source>
        <translation>重置亮度</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>对比度</translation>
    </message>
    <message>
        <source>Reset the contrast</source>
        <translation>重置对比度</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>伽马</translation>
    </message>
    <message>
        <source>Reset the gamma</source>
        <translation>重置伽马</translation>
    </message>
    <message>
        <source>Move it to the right to bring out detail in dark fur.</source>
        <translation>向右移动可显现深色皮毛的细节。</translation>
    </message>
    <message>
        <source>This slider has not been moved.</source>
        <translation>此滑块未被移动过。</translation>
    </message>
</context>
<context>
    <name>pugmark::Player</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>上一帧</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>下一帧</translation>
    </message>
    <message>
        <source>Ten frames back</source>
        <translation>后退十帧</translation>
    </message>
    <message>
        <source>Ten frames on</source>
        <translation>前进十帧</translation>
    </message>
    <message>
        <source>First frame</source>
        <translation>第一帧</translation>
    </message>
    <message>
        <source>Last frame</source>
        <translation>最后一帧</translation>
    </message>
    <message>
        <source>Go to frame</source>
        <translation>转到帧</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Fit the picture</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>Show or hide trails</source>
        <translation>显示或隐藏拖尾</translation>
    </message>
    <message>
        <source>Show or hide point names</source>
        <translation>显示或隐藏点名称</translation>
    </message>
    <message>
        <source>Pan left</source>
        <translation>向左平移</translation>
    </message>
    <message>
        <source>Pan right</source>
        <translation>向右平移</translation>
    </message>
    <message>
        <source>Pan up</source>
        <translation>向上平移</translation>
    </message>
    <message>
        <source>Pan down</source>
        <translation>向下平移</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>The frame&apos;s number, counted from 0 as in the result tables.</source>
        <translation>帧号，与结果表格一样从 0 起计。</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>播放速度</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>No video is on show.</source>
        <translation>当前未显示视频。</translation>
    </message>
</context>
<context>
    <name>pugmark::PointPanel</name>
    <message>
        <source>Not defined</source>
        <translation>未定义</translation>
    </message>
    <message>
        <source>Unlabelled</source>
        <translation>未标注</translation>
    </message>
    <message>
        <source>Carried</source>
        <translation>已传递</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>可见</translation>
    </message>
    <message>
        <source>Occluded</source>
        <translation>遮挡</translation>
    </message>
    <message>
        <source>Delete this animal from the frame</source>
        <translation>从此帧中删除此动物</translation>
    </message>
    <message>
        <source>There are no points yet. Add some to the skeleton.</source>
        <translation>还没有点。请向骨架中添加点。</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>动物</translation>
    </message>
    <message>
        <source>The animal to label (1 to 9)</source>
        <translation>要标注的动物（1 到 9）</translation>
    </message>
    <message>
        <source>Add an animal</source>
        <translation>添加动物</translation>
    </message>
    <message>
        <source>The point can be seen (V).</source>
        <translation>该点可见（V）。</translation>
    </message>
    <message>
        <source>The point is hidden, but you can tell where it is (O).</source>
        <translation>该点被遮挡，但您能判断其位置（O）。</translation>
    </message>
    <message>
        <source>The point has no place in this frame (U).</source>
        <translation>该点在此帧中没有位置（U）。</translation>
    </message>
    <message>
        <source>This data set does not have the point, so training ignores it (X).</source>
        <translation>此数据集没有该点，因此训练时会忽略它（X）。</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一个</translation>
    </message>
    <message>
        <source>%1 of %2 points placed</source>
        <translation>已放置 %1/%2 个点</translation>
    </message>
    <message>
        <source>%1 of %2 points carried over</source>
        <translation>已传递 %1/%2 个点</translation>
    </message>
    <message>
        <source>%1 of %2 points predicted</source>
        <translation>已预测 %1/%2 个点</translation>
    </message>
    <message>
        <source>The labels cannot be edited now.</source>
        <translation>现在无法编辑标注。</translation>
    </message>
    <message>
        <source>This animal has no points in this frame.</source>
        <translation>这只动物在此帧中没有点。</translation>
    </message>
    <message>
        <source>Place the point on the picture first.</source>
        <translation>请先把该点放到画面上。</translation>
    </message>
    <message>
        <source>Choose a point first.</source>
        <translation>请先选择一个点。</translation>
    </message>
</context>
<context>
    <name>pugmark::PointsPage</name>
    <message>
        <source>Go to Label</source>
        <translation>前往“标注”</translation>
    </message>
    <message>
        <source>Match again</source>
        <translation>重新匹配</translation>
    </message>
    <message>
        <source>The labels whose table is shown</source>
        <translation>要显示其转换表的标注</translation>
    </message>
    <message>
        <source>Click a cell to pair its two points.</source>
        <translation>单击单元格可将对应的两个点配对。</translation>
    </message>
    <message>
        <source>The model found none of your animals, so it could match only by name.</source>
        <translation>模型没有找到您的任何动物，因此只能按名称匹配。</translation>
    </message>
    <message>
        <source>Load a table…</source>
        <translation>加载转换表…</translation>
    </message>
    <message>
        <source>A conversion table of Pugmark&apos;s or DeepLabCut&apos;s, or its config.yaml</source>
        <translation>Pugmark 或 DeepLabCut 的转换表，或后者的 config.yaml</translation>
    </message>
    <message>
        <source>Save the table…</source>
        <translation>保存转换表…</translation>
    </message>
    <message>
        <source>As a CSV file, to use again</source>
        <translation>保存为 CSV 文件，以便再次使用</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Forget your corrections, and match again</source>
        <translation>清除您的修正并重新匹配</translation>
    </message>
    <message>
        <source>The points of %1</source>
        <translation>%1 的点</translation>
    </message>
    <message>
        <source>The new model gets these points. Where two label sets name one point differently, give both the same name here.</source>
        <translation>新模型将包含这些点。如果两个标注集对同一个点的命名不同，请在此改为相同的名称。</translation>
    </message>
    <message>
        <source>%1 may not know this animal or this view. If so, choose the method &quot;Make a new model&quot;.</source>
        <translation>%1 可能不认识这种动物或视角。若是如此，请选择“新建模型”方法。</translation>
    </message>
    <message>
        <source>Each of your points teaches one of the model&apos;s, or becomes a new one. Correct any pair that is wrong.</source>
        <translation>您的每个点用于训练模型的一个点，或成为新的点。请更正有误的配对。</translation>
    </message>
    <message>
        <source>Your point</source>
        <translation>您的点</translation>
    </message>
    <message>
        <source>Teaches</source>
        <translation>训练目标</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>What %1 teaches</source>
        <translation>%1 的训练目标</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>新建：%1</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>您的选择</translation>
    </message>
    <message>
        <source>Its own name</source>
        <translation>自身名称</translation>
    </message>
    <message>
        <source>Match taken</source>
        <translation>匹配点已被占用</translation>
    </message>
    <message>
        <source>No good match</source>
        <translation>无合适的匹配</translation>
    </message>
    <message>
        <source>By its name</source>
        <translation>按名称</translation>
    </message>
    <message>
        <source>By place, %1%</source>
        <translation>按位置，%1%</translation>
    </message>
    <message>
        <source>Near it</source>
        <translation>位置相近</translation>
    </message>
    <message>
        <source>Load a conversion table</source>
        <translation>加载转换表</translation>
    </message>
    <message>
        <source>Save the conversion table</source>
        <translation>保存转换表</translation>
    </message>
    <message>
        <source>The table is in %1</source>
        <translation>表格位于 %1</translation>
    </message>
</context>
<context>
    <name>pugmark::PostureView</name>
    <message>
        <source>Make the map</source>
        <translation>生成图谱</translation>
    </message>
    <message>
        <source>One map for all videos</source>
        <translation>所有视频共用一张图谱</translation>
    </message>
    <message>
        <source>A region then means the same in each.</source>
        <translation>这样同一分区在各视频中的含义相同。</translation>
    </message>
    <message>
        <source>Play examples</source>
        <translation>播放示例</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Size of the regions</source>
        <translation>分区大小</translation>
    </message>
    <message>
        <source>Few large regions</source>
        <translation>少量大分区</translation>
    </message>
    <message>
        <source>Regions of the usual size</source>
        <translation>常规大小的分区</translation>
    </message>
    <message>
        <source>Many small regions</source>
        <translation>大量小分区</translation>
    </message>
    <message>
        <source>The region&apos;s behavior</source>
        <translation>该分区的行为</translation>
    </message>
    <message>
        <source>Name it, then Enter</source>
        <translation>输入名称后按 Enter</translation>
    </message>
    <message>
        <source>Posture map</source>
        <translation>姿势图谱</translation>
    </message>
    <message>
        <source>The map is being made.</source>
        <translation>正在生成图谱。</translation>
    </message>
    <message>
        <source>Make the map again</source>
        <translation>重新生成图谱</translation>
    </message>
    <message>
        <source>Your named postures are under Ethogram. Make the map to see their regions again.</source>
        <translation>您命名的姿势位于“行为谱”中。生成图谱即可再次查看其分区。</translation>
    </message>
    <message>
        <source>The map gathers similar postures into regions, with no scoring. Make it, and click a region to see what it holds.</source>
        <translation>图谱将相似的姿势归入各分区，无需评分。生成后，单击分区即可查看其内容。</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>分区 %1</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>Region %1: example %2 of %3</source>
        <translation>分区 %1：示例 %2/%3</translation>
    </message>
    <message>
        <source>A name makes it a behavior under Ethogram. Regions may share one.</source>
        <translation>命名后，它即成为“行为谱”中的一种行为。多个分区可以同名。</translation>
    </message>
    <message>
        <source>Click a region to play examples of it.</source>
        <translation>单击分区可播放其示例。</translation>
    </message>
    <message>
        <source>Name a posture</source>
        <translation>为姿势命名</translation>
    </message>
</context>
<context>
    <name>pugmark::ProgressPage</name>
    <message>
        <source>The training on show</source>
        <translation>当前显示的训练</translation>
    </message>
    <message>
        <source>Earlier trainings</source>
        <translation>以往的训练</translation>
    </message>
    <message>
        <source>Progress of the training</source>
        <translation>训练进度</translation>
    </message>
    <message>
        <source>The loss appears with the first step.</source>
        <translation>第一步完成后将显示损失。</translation>
    </message>
    <message>
        <source>The error appears here if frames are held out.</source>
        <translation>如果有留出的帧，误差将显示在此处。</translation>
    </message>
    <message>
        <source>Compare in Review</source>
        <translation>在“评估”中比较</translation>
    </message>
    <message>
        <source>Analyze with it</source>
        <translation>用它分析</translation>
    </message>
    <message>
        <source>%1 is now your model. Choose a video and press Analyze.</source>
        <translation>%1 现已是您的当前模型。请选择视频并点击“分析”。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>丢弃…</translation>
    </message>
    <message>
        <source>Discard %1?</source>
        <translation>要丢弃 %1 吗？</translation>
    </message>
    <message>
        <source>The unfinished training and its model are deleted. Your labels stay.</source>
        <translation>将删除未完成的训练及其模型。您的标注会保留。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Earlier trainings can be shown once this one has ended.</source>
        <translation>本次训练结束后才能显示以前的训练。</translation>
    </message>
</context>
<context>
    <name>pugmark::ProjectDocument</name>
    <message>
        <source>Delete animal</source>
        <translation>删除动物</translation>
    </message>
    <message>
        <source>That animal has no points in frame %1. Copy from a labelled frame.</source>
        <translation>该动物在第 %1 帧中没有点。请从已标注的帧复制。</translation>
    </message>
    <message>
        <source>Copy pose</source>
        <translation>复制姿态</translation>
    </message>
    <message>
        <source>Adopt pose</source>
        <translation>采纳姿态</translation>
    </message>
    <message>
        <source>Adopt poses</source>
        <translation>采纳多个姿态</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>导入标注</translation>
    </message>
    <message>
        <source>Remove predictions</source>
        <translation>移除预测</translation>
    </message>
    <message>
        <source>Swap identities</source>
        <translation>交换身份</translation>
    </message>
    <message>
        <source>There is not enough memory for these predictions. Close other programs and try again.</source>
        <translation>内存不足以容纳这些预测。请关闭其他程序后重试。</translation>
    </message>
    <message>
        <source>Add individual</source>
        <translation>添加个体</translation>
    </message>
    <message>
        <source>Rename individual</source>
        <translation>重命名个体</translation>
    </message>
    <message>
        <source>Remove individual</source>
        <translation>移除个体</translation>
    </message>
    <message>
        <source>Edit skeleton</source>
        <translation>编辑骨架</translation>
    </message>
    <message>
        <source>Remove video</source>
        <translation>移除视频</translation>
    </message>
    <message>
        <source>Relink videos</source>
        <translation>重新关联视频</translation>
    </message>
    <message>
        <source>Clear suggestions</source>
        <translation>清空推荐</translation>
    </message>
    <message>
        <source>Suggest frames</source>
        <translation>推荐帧</translation>
    </message>
</context>
<context>
    <name>pugmark::ProjectLink</name>
    <message>
        <source>%1 Here it is read-only.</source>
        <translation>%1 在此处为只读。</translation>
    </message>
    <message>
        <source>It is closed there now</source>
        <translation>已在那里关闭</translation>
    </message>
    <message>
        <source>%1 cannot be written, so it is read-only. Save it elsewhere to edit it.</source>
        <translation>无法写入 %1，因此为只读。如需编辑，请保存到别处。</translation>
    </message>
    <message>
        <source>A copy is in %1. Your edits still go to %2.</source>
        <translation>副本位于 %1。您的编辑仍保存到 %2。</translation>
    </message>
    <message>
        <source>%1 has moved or been renamed.</source>
        <translation>%1 已被移动或重命名。</translation>
    </message>
    <message>
        <source>%1 videos have moved. Find %2, and those that moved with it are found too.</source>
        <translation>有 %1 个视频已被移动。找到 %2 后，与它一起移动的视频也会被找到。</translation>
    </message>
    <message>
        <source>Find it…</source>
        <translation>查找…</translation>
    </message>
    <message>
        <source>A window shows one project. Only the first was opened.</source>
        <translation>一个窗口只显示一个项目。只打开了第一个。</translation>
    </message>
    <message>
        <source>%1 has the name of a video that the project is missing.</source>
        <translation>%1 与项目中缺失的某个视频同名。</translation>
    </message>
    <message>
        <source>It is that video</source>
        <translation>就是该视频</translation>
    </message>
    <message>
        <source>%1 belongs to another project, %2.</source>
        <translation>%1 属于另一个项目 %2。</translation>
    </message>
    <message>
        <source>Open that project</source>
        <translation>打开该项目</translation>
    </message>
    <message>
        <source>Every edit is saved at once, in %1</source>
        <translation>每次编辑都会立即保存到 %1</translation>
    </message>
</context>
<context>
    <name>pugmark::QuestionPanel</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>pugmark::QueuePanel</name>
    <message>
        <source>Previous in the list</source>
        <translation>列表中的上一个</translation>
    </message>
    <message>
        <source>Next in the list</source>
        <translation>列表中的下一个</translation>
    </message>
    <message>
        <source>%1, done</source>
        <translation>%1，已完成</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1/%L2</translation>
    </message>
    <message>
        <source>%L1 in the list</source>
        <translation>列表中有 %L1 项</translation>
    </message>
    <message>
        <source>%1 · %L2 done</source>
        <translation>%1 · 已完成 %L2</translation>
    </message>
</context>
<context>
    <name>pugmark::QuitGuard</name>
    <message>
        <source>Quit Pugmark?</source>
        <translation>要退出 Pugmark 吗？</translation>
    </message>
    <message>
        <source>A job is still running.</source>
        <translation>仍有任务在运行。</translation>
    </message>
    <message>
        <source>If you quit now it is stopped, and what it has done so far is kept.</source>
        <translation>如果现在退出，任务将停止，已完成的部分会保留。</translation>
    </message>
    <message>
        <source>Stop and quit</source>
        <translation>停止并退出</translation>
    </message>
    <message>
        <source>Keep running</source>
        <translation>继续运行</translation>
    </message>
</context>
<context>
    <name>pugmark::RegionCanvas</name>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 像素</translation>
    </message>
    <message>
        <source>Drag round the part to analyze. Esc cancels.</source>
        <translation>拖动以框选要分析的部分。按 Esc 取消。</translation>
    </message>
    <message>
        <source>The crop region reaches beyond this picture</source>
        <translation>裁剪范围超出了此画面</translation>
    </message>
</context>
<context>
    <name>pugmark::ResourceForm</name>
    <message>
        <source>Partition</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>The queue, as sinfo lists it.</source>
        <translation>队列，与 sinfo 列出的一致。</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>账户</translation>
    </message>
    <message>
        <source>The account to charge.</source>
        <translation>计费账户。</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>时限</translation>
    </message>
    <message>
        <source>For each task: 4:00:00 is four hours, and 2-00 two days.</source>
        <translation>每个任务的时限：4:00:00 为四小时，2-00 为两天。</translation>
    </message>
    <message>
        <source>Cores</source>
        <translation>核心数</translation>
    </message>
    <message>
        <source>For each task.</source>
        <translation>用于每个任务。</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>内存</translation>
    </message>
    <message>
        <source>For each task, such as 8G or 500M.</source>
        <translation>用于每个任务，如 8G 或 500M。</translation>
    </message>
    <message>
        <source>GPUs</source>
        <translation>GPU 数</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>For each task: 1, or with a type, a100:1.</source>
        <translation>用于每个任务：1，或带上型号，如 a100:1。</translation>
    </message>
    <message>
        <source>Tasks at once</source>
        <translation>并行任务数</translation>
    </message>
    <message>
        <source>No more than this many run at the same time.</source>
        <translation>同时运行的任务不超过此数。</translation>
    </message>
    <message>
        <source>Most tasks</source>
        <translation>最大任务数</translation>
    </message>
    <message>
        <source>Each video is one task. More videos than this share tasks.</source>
        <translation>每个视频为一个任务。视频数超过此值时，多个视频共用一个任务。</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
</context>
<context>
    <name>pugmark::ResultPanel</name>
    <message>
        <source>Show the folder</source>
        <translation>显示文件夹</translation>
    </message>
    <message>
        <source>Show the ethogram</source>
        <translation>显示行为谱</translation>
    </message>
    <message>
        <source>What the animal does and when, from these poses</source>
        <translation>根据这些姿态得出动物在何时做了什么</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>模型：%1</translation>
    </message>
    <message>
        <source>Analyzing. If you stop, the frames done so far are kept.</source>
        <translation>正在分析。如果停止，已完成的帧会保留。</translation>
    </message>
    <message>
        <source>The poses are kept in the project. File &gt; Export writes them out.</source>
        <translation>姿态保存在项目中。可通过“文件 &gt; 导出”将其写出。</translation>
    </message>
    <message>
        <source>Scorer: %1</source>
        <translation>标注者：%1</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>None yet. They will be saved in</source>
        <translation>暂无。结果将保存到</translation>
    </message>
    <message>
        <source>Poses from a file</source>
        <translation>来自文件的姿态</translation>
    </message>
    <message>
        <source>Stopped: %1 of %2 frames are saved.</source>
        <translation>已停止：已保存 %1/%2 帧。</translation>
    </message>
    <message>
        <source>%1 of %2 frames are saved.</source>
        <translation>已保存 %1/%2 帧。</translation>
    </message>
    <message>
        <source>All %1 frames are saved.</source>
        <translation>已保存全部 %1 帧。</translation>
    </message>
    <message>
        <source>No file manager could be started. The results are in %1</source>
        <translation>无法启动文件管理器。结果位于 %1</translation>
    </message>
</context>
<context>
    <name>pugmark::ReviewCanvas</name>
    <message>
        <source>not run on this frame</source>
        <translation>未在此帧上运行</translation>
    </message>
    <message>
        <source>no animal found</source>
        <translation>未找到动物</translation>
    </message>
    <message>
        <source>error %L1 px</source>
        <translation>误差 %L1 px</translation>
    </message>
    <message>
        <source>Video picture with the baseline</source>
        <translation>显示基线的视频画面</translation>
    </message>
    <message>
        <source>%1: confidence %2</source>
        <translation>%1：置信度 %2</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1（来自 %2）</translation>
    </message>
    <message>
        <source>Confidence %L1</source>
        <translation>置信度 %L1</translation>
    </message>
    <message>
        <source>The label of %1</source>
        <translation>%1 的标注</translation>
    </message>
</context>
<context>
    <name>pugmark::ReviewPanel</name>
    <message>
        <source>Names</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Name the points (N).</source>
        <translation>显示各点的名称（N）。</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>How many frames of this video a model runs on, from the playhead on.</source>
        <translation>从播放位置起，模型在此视频上运行的帧数。</translation>
    </message>
    <message>
        <source>As labelled</source>
        <translation>与标注一致</translation>
    </message>
    <message>
        <source>The most that are in view at once.</source>
        <translation>同时出现在画面中的最大数量。</translation>
    </message>
    <message>
        <source>The labels have changed since. Retrain, or measure again.</source>
        <translation>标注此后已更改。请重新训练或重新测量。</translation>
    </message>
    <message>
        <source>Fix this frame</source>
        <translation>修正此帧</translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation>重新训练</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>并排</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>所有点</translation>
    </message>
    <message>
        <source>Also draw the keypoints that have no label.</source>
        <translation>同时绘制没有标注的关键点。</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>White crosses, with an arrow to each prediction.</source>
        <translation>白色十字，并有箭头指向各预测。</translation>
    </message>
    <message>
        <source>Close-up</source>
        <translation>特写</translation>
    </message>
    <message>
        <source>Zoom in on the animals, and keep them in view.</source>
        <translation>放大动物，并使其保持在视野内。</translation>
    </message>
    <message>
        <source>What to compare it with: usually the model that it was trained from.</source>
        <translation>与之比较的对象：通常是训练它时所用的起始模型。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基线</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>高级设置</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>A conversion table that says which keypoint each label stands for. Without one, the model&apos;s own is used, or else the names.</source>
        <translation>说明各标注点对应哪个关键点的转换表。若不提供，则使用模型自带的转换表，否则按名称对应。</translation>
    </message>
    <message>
        <source>Choose a conversion table</source>
        <translation>选择转换表</translation>
    </message>
    <message>
        <source>Stop using it</source>
        <translation>停止使用</translation>
    </message>
    <message>
        <source>Video frames</source>
        <translation>视频帧数</translation>
    </message>
    <message>
        <source>Animals</source>
        <translation>动物</translation>
    </message>
    <message>
        <source>Name table</source>
        <translation>转换表</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>热图</translation>
    </message>
    <message>
        <source>See how far a model is from your labels, and whether training helped.</source>
        <translation>查看模型与您的标注相差多少，以及训练是否有效。</translation>
    </message>
    <message>
        <source>Compare with a baseline first.</source>
        <translation>请先与基线比较。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Measure a model first. Saved poses have no heatmaps.</source>
        <translation>请先测量一个模型。已保存的姿态没有热图。</translation>
    </message>
    <message>
        <source>Where the network looks for a keypoint. It shows while the video is paused.</source>
        <translation>网络在何处寻找关键点。视频暂停时显示。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>The job panel can stop it.</source>
        <translation>可在任务面板中停止。</translation>
    </message>
    <message>
        <source>On all labelled frames of the project, and then on this video.</source>
        <translation>先在项目的所有已标注帧上运行，再在此视频上运行。</translation>
    </message>
    <message>
        <source>Open this frame in Label.</source>
        <translation>在“标注”中打开此帧。</translation>
    </message>
    <message>
        <source>No frame is on show.</source>
        <translation>当前没有显示任何帧。</translation>
    </message>
    <message>
        <source>Make a better model, from the labels as they are now.</source>
        <translation>用当前的标注训练更好的模型。</translation>
    </message>
    <message>
        <source>Label a few frames first.</source>
        <translation>请先标注几帧。</translation>
    </message>
    <message>
        <source>Analyze with this model</source>
        <translation>用此模型分析</translation>
    </message>
    <message>
        <source>%1 is now your model. Choose a video and press Analyze.</source>
        <translation>%1 现已是您的当前模型。请选择视频并点击“分析”。</translation>
    </message>
    <message>
        <source>Choose a model first.</source>
        <translation>请先选择一个模型。</translation>
    </message>
</context>
<context>
    <name>pugmark::ReviewWorkspace</name>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Choose a baseline on the right, and press Compare.</source>
        <translation>请在右侧选择基线，然后点击“比较”。</translation>
    </message>
    <message>
        <source>Choose a model on the right, and press the button under it.</source>
        <translation>请在右侧选择模型，然后点击其下方的按钮。</translation>
    </message>
    <message>
        <source>No frame was found where the two differ.</source>
        <translation>未发现两者有差异的帧。</translation>
    </message>
    <message>
        <source>No label looks swapped or out of place.</source>
        <translation>没有疑似互换或位置不对的标注。</translation>
    </message>
    <message>
        <source>Press Compare to run both from here</source>
        <translation>点击“比较”可从此处起运行两者</translation>
    </message>
    <message>
        <source>Press Measure to run it from here</source>
        <translation>点击“测量”可从此处起运行</translation>
    </message>
    <message>
        <source>Worst frames</source>
        <translation>最差的帧</translation>
    </message>
    <message>
        <source>The labelled frames with the largest errors</source>
        <translation>误差最大的已标注帧</translation>
    </message>
    <message>
        <source>Disagreement</source>
        <translation>分歧</translation>
    </message>
    <message>
        <source>The frames where model and baseline differ most</source>
        <translation>模型与基线差异最大的帧</translation>
    </message>
    <message>
        <source>Suspect labels</source>
        <translation>可疑标注</translation>
    </message>
    <message>
        <source>Labels that look swapped or out of place</source>
        <translation>疑似互换或位置不对的标注</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Errors in numbers, and a suggested cut-off</source>
        <translation>误差数值及建议的阈值</translation>
    </message>
    <message>
        <source>Forgetting</source>
        <translation>遗忘</translation>
    </message>
    <message>
        <source>What training did to the keypoints without labels</source>
        <translation>训练对无标注关键点的影响</translation>
    </message>
    <message>
        <source>The confidence cut-off is now %L1.</source>
        <translation>置信度阈值现为 %L1。</translation>
    </message>
    <message>
        <source>Save every label&apos;s error</source>
        <translation>保存每个标注的误差</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
</context>
<context>
    <name>pugmark::Reviewer</name>
    <message>
        <source>Measuring</source>
        <translation>正在测量</translation>
    </message>
    <message>
        <source>Reviewing</source>
        <translation>正在评估</translation>
    </message>
    <message>
        <source>Correct the points, here and in any other frames. Then train again.</source>
        <translation>请修正此帧及其他帧中的点，然后重新训练。</translation>
    </message>
    <message>
        <source>Here, %1. Correct what is wrong, then train again.</source>
        <translation>此处：%1。请修正错误，然后重新训练。</translation>
    </message>
    <message>
        <source>%1 is no longer in the list. Open it again.</source>
        <translation>%1 已不在列表中。请重新打开。</translation>
    </message>
    <message>
        <source>%1 is no longer in %2.</source>
        <translation>%1 已不在 %2 中。</translation>
    </message>
    <message>
        <source>Retrain</source>
        <translation>重新训练</translation>
    </message>
</context>
<context>
    <name>pugmark::RulePanel</name>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Turn a rule on</source>
        <translation>启用规则</translation>
    </message>
    <message>
        <source>Turn a rule off</source>
        <translation>停用规则</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>添加规则</translation>
    </message>
    <message>
        <source>Delete, reset, load or save rules</source>
        <translation>删除、重置、加载或保存规则</translation>
    </message>
    <message>
        <source>Delete this rule</source>
        <translation>删除此规则</translation>
    </message>
    <message>
        <source>Delete a rule</source>
        <translation>删除规则</translation>
    </message>
    <message>
        <source>Go back to the default rules</source>
        <translation>恢复默认规则</translation>
    </message>
    <message>
        <source>Reset the rules</source>
        <translation>重置规则</translation>
    </message>
    <message>
        <source>Load rules…</source>
        <translation>加载规则…</translation>
    </message>
    <message>
        <source>Load rules</source>
        <translation>加载规则</translation>
    </message>
    <message>
        <source>Save the rules…</source>
        <translation>保存规则…</translation>
    </message>
    <message>
        <source>Save the rules</source>
        <translation>保存规则</translation>
    </message>
    <message>
        <source>Change a rule&apos;s unit</source>
        <translation>更改规则的单位</translation>
    </message>
    <message>
        <source>Change %1: %2</source>
        <translation>更改 %1：%2</translation>
    </message>
    <message>
        <source>Body lengths</source>
        <translation>体长</translation>
    </message>
    <message>
        <source>The scale&apos;s unit</source>
        <translation>比例尺的单位</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>Set this video&apos;s scale first.</source>
        <translation>请先设置此视频的比例尺。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>更改规则</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Each zone</source>
        <translation>每个区域</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Rename a rule</source>
        <translation>重命名规则</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Choose a rule first.</source>
        <translation>请先选择一条规则。</translation>
    </message>
</context>
<context>
    <name>pugmark::SaveFigureButton</name>
    <message>
        <source>Not saved</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save this plot</source>
        <translation>保存此图</translation>
    </message>
    <message>
        <source>Save this plot as PDF or PNG, or its numbers as CSV.</source>
        <translation>将此图保存为 PDF 或 PNG，或将其数据保存为 CSV。</translation>
    </message>
    <message>
        <source>Figure as PDF…</source>
        <translation>图表保存为 PDF…</translation>
    </message>
    <message>
        <source>Figure as PNG…</source>
        <translation>图表保存为 PNG…</translation>
    </message>
    <message>
        <source>Numbers as CSV…</source>
        <translation>数据保存为 CSV…</translation>
    </message>
    <message>
        <source>Printed width</source>
        <translation>印刷宽度</translation>
    </message>
    <message>
        <source>One column, 89 mm</source>
        <translation>单栏，89 mm</translation>
    </message>
    <message>
        <source>A column and a half, 120 mm</source>
        <translation>一栏半，120 mm</translation>
    </message>
    <message>
        <source>Two columns, 183 mm</source>
        <translation>双栏，183 mm</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 磅</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>文字大小</translation>
    </message>
    <message>
        <source>With title</source>
        <translation>含标题</translation>
    </message>
    <message>
        <source>This plot is empty, so there is nothing to save yet.</source>
        <translation>此图为空，暂无可保存的内容。</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>保存图表</translation>
    </message>
</context>
<context>
    <name>pugmark::ScaleSettings</name>
    <message>
        <source>Less confident points are left out of the median.</source>
        <translation>置信度低于此值的点不参与中位数计算。</translation>
    </message>
    <message>
        <source>Points that are less like the median are left out. 0.98 is a fifth of the animal&apos;s size away from it.</source>
        <translation>舍弃与中位数的相似度低于此值的点。0.98 相当于与其相距动物大小的五分之一。</translation>
    </message>
    <message>
        <source>The model&apos;s own</source>
        <translation>模型自身的</translation>
    </message>
    <message>
        <source>All heights (slow)</source>
        <translation>所有高度（较慢）</translation>
    </message>
    <message>
        <source>Best height</source>
        <translation>最佳高度</translation>
    </message>
    <message>
        <source>For models that look at the whole frame, when the animals are much larger or smaller than those that they learnt. All heights looks at every frame at each height and takes the median. Best height tries them on a few frames, and keeps one for the video.</source>
        <translation>适用于查看整帧的模型，且动物比训练时的大得多或小得多的情况。“所有高度”以每个高度查看每一帧并取中位数。“最佳高度”在少量帧上试用各高度，再为整个视频选定一个。</translation>
    </message>
    <message>
        <source>The heights in pixels to which frames are resized: a list such as 240,360,480, or start:end:step.</source>
        <translation>帧缩放后的高度（像素）：可以是列表，如 240,360,480，或写成 起点:终点:步长。</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>尺度</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>相似度</translation>
    </message>
    <message>
        <source>Heights of the scale search</source>
        <translation>尺度搜索的高度</translation>
    </message>
    <message>
        <source>Least confidence in the scale search</source>
        <translation>尺度搜索的最低置信度</translation>
    </message>
    <message>
        <source>Least similarity in the scale search</source>
        <translation>尺度搜索的最低相似度</translation>
    </message>
    <message>
        <source>&quot;%4&quot; is no list of heights. Give up to %1 from %2 to %3 pixels, such as 240,360,480.</source>
        <translation>“%4”不是有效的高度列表。请给出最多 %1 个介于 %2 到 %3 像素的高度，如 240,360,480。</translation>
    </message>
</context>
<context>
    <name>pugmark::ScoreBook</name>
    <message>
        <source>Score %1</source>
        <translation>为 %1 评分</translation>
    </message>
    <message>
        <source>Delete a bout of %1</source>
        <translation>删除 %1 的一个片段</translation>
    </message>
    <message>
        <source>Change a bout of %1</source>
        <translation>更改 %1 的一个片段</translation>
    </message>
    <message>
        <source>Set the scored part</source>
        <translation>设置已评分范围</translation>
    </message>
    <message>
        <source>Delete the bouts of %1</source>
        <translation>删除 %1 的片段</translation>
    </message>
    <message>
        <source>Add a behavior</source>
        <translation>添加行为</translation>
    </message>
    <message>
        <source>There is a behavior called “%1” already. Choose another name.</source>
        <translation>已有名为“%1”的行为。请换一个名称。</translation>
    </message>
    <message>
        <source>Change a key</source>
        <translation>更改按键</translation>
    </message>
    <message>
        <source>Rename a behavior</source>
        <translation>重命名行为</translation>
    </message>
    <message>
        <source>Delete a behavior</source>
        <translation>删除行为</translation>
    </message>
    <message>
        <source>Treat %1 as not scored</source>
        <translation>将 %1 视为未评分</translation>
    </message>
    <message>
        <source>There is a rater called “%1” already. Choose another name.</source>
        <translation>已有名为“%1”的评分者。请换一个名称。</translation>
    </message>
    <message>
        <source>Rename a rater</source>
        <translation>重命名评分者</translation>
    </message>
</context>
<context>
    <name>pugmark::ScoreKeys</name>
    <message>
        <source>The project is read-only. Save it under another name to score.</source>
        <translation>项目为只读。如需评分，请用其他名称保存。</translation>
    </message>
</context>
<context>
    <name>pugmark::ScorePanel</name>
    <message>
        <source>Rater</source>
        <translation>评分者</translation>
    </message>
    <message>
        <source>Who is scoring. Only this rater&apos;s bouts can be changed.</source>
        <translation>当前的评分者。只能更改此评分者的片段。</translation>
    </message>
    <message>
        <source>Add or rename a rater, or delete bouts</source>
        <translation>添加或重命名评分者，或删除片段</translation>
    </message>
    <message>
        <source>One behavior at a time</source>
        <translation>同一时间只有一种行为</translation>
    </message>
    <message>
        <source>Beginning a bout ends the animal&apos;s other bouts.</source>
        <translation>开始一个片段时，会结束该动物的其他片段。</translation>
    </message>
    <message>
        <source>Outside this part, no bout means “not scored” and not “did not happen”. It matters for shares of time, agreement and the classifier.</source>
        <translation>在此范围之外，没有片段表示“未评分”，而非“未发生”。这会影响时间占比、一致性和分类器。</translation>
    </message>
    <message>
        <source>Say which part of the video you have scored</source>
        <translation>指明您已为视频的哪一部分评分</translation>
    </message>
    <message>
        <source>I have scored the whole video</source>
        <translation>我已为整个视频评分</translation>
    </message>
    <message>
        <source>I have scored from this frame on</source>
        <translation>我已从此帧起评分</translation>
    </message>
    <message>
        <source>I have scored up to this frame</source>
        <translation>我已评分到此帧</translation>
    </message>
    <message>
        <source>Begin or end a bout of %1</source>
        <translation>开始或结束 %1 的片段</translation>
    </message>
    <message>
        <source>The key of %1</source>
        <translation>%1 的按键</translation>
    </message>
    <message>
        <source>Its key. Click, and type a letter or a digit.</source>
        <translation>它的按键。单击后输入一个字母或数字。</translation>
    </message>
    <message>
        <source>key</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Rename or delete this behavior</source>
        <translation>重命名或删除此行为</translation>
    </message>
    <message>
        <source>Rename, or join with another</source>
        <translation>重命名，或与其他行为合并</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>新名称</translation>
    </message>
    <message>
        <source>Treat its bouts as not scored</source>
        <translation>将其片段视为未评分</translation>
    </message>
    <message>
        <source>Delete, with its bouts in every video</source>
        <translation>删除，连同它在所有视频中的片段</translation>
    </message>
    <message>
        <source>“%1” and its bouts are deleted. Ctrl+Z brings them back.</source>
        <translation>已删除“%1”及其片段。按 Ctrl+Z 可恢复。</translation>
    </message>
    <message>
        <source>New rater</source>
        <translation>新建评分者</translation>
    </message>
    <message>
        <source>The rater&apos;s name</source>
        <translation>评分者的名称</translation>
    </message>
    <message>
        <source>Rename this rater</source>
        <translation>重命名此评分者</translation>
    </message>
    <message>
        <source>Delete the bouts of %1 in this video</source>
        <translation>删除 %1 在此视频中的片段</translation>
    </message>
    <message>
        <source>Add a behavior, then Enter</source>
        <translation>输入行为名称后按 Enter</translation>
    </message>
    <message>
        <source>New behavior</source>
        <translation>新行为</translation>
    </message>
    <message>
        <source>To score by hand, name a behavior such as rearing. It gets a key.</source>
        <translation>如需手动评分，请为行为命名，如“直立”。它会分配到一个按键。</translation>
    </message>
    <message>
        <source>Play, and tap a key at the start and the end of a bout, or hold it.</source>
        <translation>播放视频，在片段开始和结束时各按一次按键，或一直按住。</translation>
    </message>
    <message>
        <source>%1 has not scored this video</source>
        <translation>%1 尚未为此视频评分</translation>
    </message>
    <message>
        <source>Scored: the whole video</source>
        <translation>已评分：整个视频</translation>
    </message>
    <message>
        <source>Scored: %1 to %2</source>
        <translation>已评分：%1 至 %2</translation>
    </message>
    <message>
        <source>No frame is on show.</source>
        <translation>当前没有显示任何帧。</translation>
    </message>
</context>
<context>
    <name>pugmark::Session</name>
    <message>
        <source>%1 is being analyzed. Open %2 again when that is done.</source>
        <translation>正在分析 %1。请在完成后重新打开 %2。</translation>
    </message>
    <message>
        <source>No video is beside %1, so its poses are shown alone. Open the video first, then this file, to see them on it.</source>
        <translation>%1 旁边没有视频，因此只显示其姿态。如需叠加在视频上查看，请先打开视频，再打开此文件。</translation>
    </message>
    <message>
        <source>No video is named like %1, so it is shown on %2.</source>
        <translation>没有与 %1 名称相符的视频，因此将其显示在 %2 上。</translation>
    </message>
    <message>
        <source>%1 has poses for %2 frames, but %3 has only %4. They may not belong together.</source>
        <translation>%1 含有 %2 帧的姿态，但 %3 只有 %4 帧。两者可能并不对应。</translation>
    </message>
    <message>
        <source>The rows of %1 are not named as the images of %2 are, so poses may be shown on the wrong images.</source>
        <translation>%1 中各行的名称与 %2 的图像不一致，因此姿态可能显示在错误的图像上。</translation>
    </message>
    <message>
        <source>The rows of %1 are named after pictures. They are shown in order on the frames of %2.</source>
        <translation>%1 的各行以图像命名。它们将依次显示在 %2 的各帧上。</translation>
    </message>
</context>
<context>
    <name>pugmark::ShortcutSheet</name>
    <message>
        <source>Shortcuts</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Close the shortcuts</source>
        <translation>关闭快捷键列表</translation>
    </message>
</context>
<context>
    <name>pugmark::Sidebar</name>
    <message>
        <source>None yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>None installed</source>
        <translation>未安装任何模型</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>视频</translation>
    </message>
    <message>
        <source>Model to analyze with</source>
        <translation>用于分析的模型</translation>
    </message>
    <message>
        <source>Open videos</source>
        <translation>打开视频</translation>
    </message>
    <message>
        <source>Manage models</source>
        <translation>管理模型</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Remove from the list</source>
        <translation>从列表中移除</translation>
    </message>
</context>
<context>
    <name>pugmark::SkeletonEditor</name>
    <message>
        <source>Start from a vocabulary</source>
        <translation>从关键点集开始</translation>
    </message>
    <message>
        <source>Type the names of the body parts that you want to follow, or start from a vocabulary.</source>
        <translation>请输入要跟踪的身体部位的名称，或从关键点集开始。</translation>
    </message>
    <message>
        <source>Move the point up</source>
        <translation>上移该点</translation>
    </message>
    <message>
        <source>Move the point down</source>
        <translation>下移该点</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>连线</translation>
    </message>
    <message>
        <source>Start from a vocabulary…</source>
        <translation>从关键点集开始…</translation>
    </message>
    <message>
        <source>Adds the points of a SuperAnimal model. Yours stay, with their labels.</source>
        <translation>添加 SuperAnimal 模型的各点。您的点及其标注会保留。</translation>
    </message>
    <message>
        <source>Mouse from above, %1 points</source>
        <translation>俯视小鼠，%1 个点</translation>
    </message>
    <message>
        <source>Quadruped, %1 points</source>
        <translation>四足动物，%1 个点</translation>
    </message>
    <message>
        <source>The skeleton&apos;s points</source>
        <translation>骨架的点</translation>
    </message>
    <message>
        <source>Name of a new point</source>
        <translation>新点的名称</translation>
    </message>
    <message>
        <source>New point, or several: a, b</source>
        <translation>新的点，或多个：a, b</translation>
    </message>
    <message>
        <source>Add the point</source>
        <translation>添加该点</translation>
    </message>
    <message>
        <source>Name of the point</source>
        <translation>点的名称</translation>
    </message>
    <message>
        <source>Type to rename the point. Its labels are kept.</source>
        <translation>输入即可重命名该点。其标注会保留。</translation>
    </message>
    <message>
        <source>Remove the point and its labels</source>
        <translation>移除该点及其标注</translation>
    </message>
    <message>
        <source>Choose a point to draw a line to, or choose it again to remove the line.</source>
        <translation>选择一个点与之连线；再次选择可移除连线。</translation>
    </message>
    <message>
        <source>Left of</source>
        <translation>左侧，对侧为</translation>
    </message>
    <message>
        <source>Right of</source>
        <translation>右侧，对侧为</translation>
    </message>
    <message>
        <source>Side of the body</source>
        <translation>身体的哪一侧</translation>
    </message>
    <message>
        <source>The same point on the other side</source>
        <translation>另一侧的对应点</translation>
    </message>
    <message>
        <source>The same point on the other side. Training exchanges the two when it mirrors a picture.</source>
        <translation>另一侧的对应点。训练中镜像图像时会互换两者。</translation>
    </message>
    <message>
        <source>1 link</source>
        <translation>1 条连线</translation>
    </message>
    <message>
        <source>%1 links</source>
        <translation>%1 条连线</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>No pair</source>
        <translation>无配对</translation>
    </message>
    <message>
        <source>Link to…</source>
        <translation>连接到…</translation>
    </message>
    <message>
        <source>Linked to %1</source>
        <translation>已连接到 %1</translation>
    </message>
    <message>
        <source>This is the first point.</source>
        <translation>这已是第一个点。</translation>
    </message>
    <message>
        <source>This is the last point.</source>
        <translation>这已是最后一个点。</translation>
    </message>
</context>
<context>
    <name>pugmark::SkeletonStart</name>
    <message>
        <source>First choose the points to label. You can change them at any time and keep your labels.</source>
        <translation>请先选择要标注的点。您可以随时更改，标注不会丢失。</translation>
    </message>
    <message>
        <source>A SuperAnimal vocabulary</source>
        <translation>SuperAnimal 关键点集</translation>
    </message>
    <message>
        <source>Mouse from above, %1 points</source>
        <translation>俯视小鼠，%1 个点</translation>
    </message>
    <message>
        <source>Quadruped, %1 points</source>
        <translation>四足动物，%1 个点</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Name my own points</source>
        <translation>自行命名各点</translation>
    </message>
    <message>
        <source>Or drop labels from DeepLabCut, SLEAP, COCO or YOLO on this window.</source>
        <translation>或将 DeepLabCut、SLEAP、COCO 或 YOLO 的标注拖放到此窗口。</translation>
    </message>
    <message>
        <source>Start from its predictions, and fix only what is wrong.</source>
        <translation>从其预测开始，只修正有误之处。</translation>
    </message>
    <message>
        <source>Those of %1. Analyze the video, and you need only fix its mistakes.</source>
        <translation>即 %1 的点。分析视频后，只需修正其错误。</translation>
    </message>
    <message>
        <source>Use the model&apos;s %1 points</source>
        <translation>使用模型的 %1 个点</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceFigures</name>
    <message>
        <source>Discover postures</source>
        <translation>发现姿势</translation>
    </message>
    <message>
        <source>Gathers similar postures into the regions of a map, with no scoring.</source>
        <translation>将相似的姿势归入图谱的各分区，无需评分。</translation>
    </message>
    <message>
        <source>Bouts</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Zones, contacts, wagging and postures over time</source>
        <translation>区域、接触、摆尾和姿势随时间的变化</translation>
    </message>
    <message>
        <source>Tail</source>
        <translation>尾巴</translation>
    </message>
    <message>
        <source>The tail&apos;s angle and its spectrum</source>
        <translation>尾巴的角度及其频谱</translation>
    </message>
    <message>
        <source>Postures</source>
        <translation>姿势</translation>
    </message>
    <message>
        <source>Recurring postures</source>
        <translation>反复出现的姿势</translation>
    </message>
    <message>
        <source>The region&apos;s behavior</source>
        <translation>该分区的行为</translation>
    </message>
    <message>
        <source>Name it, then Enter</source>
        <translation>输入名称后按 Enter</translation>
    </message>
    <message>
        <source>Make 3D first. Behavior is then found by itself.</source>
        <translation>请先生成 3D。随后会自动查找行为。</translation>
    </message>
    <message>
        <source>Looking for behavior…</source>
        <translation>正在查找行为…</translation>
    </message>
    <message>
        <source>No rule applies here. Add a zone, or discover postures.</source>
        <translation>此处没有适用的规则。请添加区域，或发现姿势。</translation>
    </message>
    <message>
        <source>This needs two points or more on the tail.</source>
        <translation>尾巴上至少需要两个点。</translation>
    </message>
    <message>
        <source>Tick Discover postures to make the map.</source>
        <translation>勾选“发现姿势”以生成图谱。</translation>
    </message>
    <message>
        <source>Tail angle</source>
        <translation>尾巴角度</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>To the left</source>
        <translation>向左偏转</translation>
    </message>
    <message>
        <source>rad</source>
        <translation>rad</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>rad²/Hz</source>
        <translation>rad²/Hz</translation>
    </message>
    <message>
        <source>Click a region to see an example of it.</source>
        <translation>单击分区可查看其示例。</translation>
    </message>
    <message>
        <source>Posture %1: example %2 of %3</source>
        <translation>姿势 %1：示例 %2/%3</translation>
    </message>
    <message>
        <source>Click it again for the next.</source>
        <translation>再次单击可查看下一个。</translation>
    </message>
    <message>
        <source>Name a posture</source>
        <translation>为姿势命名</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceModel</name>
    <message>
        <source>Checking the cameras</source>
        <translation>正在检查相机</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>Calibrated %1 to within %L2 px, and saved in %3</source>
        <translation>已标定 %1，误差在 %L2 px 以内，并已保存到 %3</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>3D of %1</source>
        <translation>%1 的 3D</translation>
    </message>
    <message>
        <source>Body of %1</source>
        <translation>%1 的身体</translation>
    </message>
    <message>
        <source>Behavior in 3D</source>
        <translation>3D 行为</translation>
    </message>
    <message>
        <source>Choose a calibration</source>
        <translation>选择标定</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceRulesPanel</name>
    <message>
        <source>Add a zone at the nose</source>
        <translation>在鼻子处添加区域</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>The zone&apos;s center, in the calibration&apos;s unit</source>
        <translation>区域的中心，采用标定的单位</translation>
    </message>
    <message>
        <source>In the calibration&apos;s unit.</source>
        <translation>采用标定的单位。</translation>
    </message>
    <message>
        <source>The box&apos;s sides, in the calibration&apos;s unit</source>
        <translation>长方体的边长，采用标定的单位</translation>
    </message>
    <message>
        <source>Show the ethogram</source>
        <translation>显示行为谱</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>The zone&apos;s behavior</source>
        <translation>该区域的行为</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Ball, radius</source>
        <translation>球体，半径</translation>
    </message>
    <message>
        <source>Box, sides</source>
        <translation>长方体，边长</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Name a zone</source>
        <translation>为区域命名</translation>
    </message>
    <message>
        <source>Move a zone</source>
        <translation>移动区域</translation>
    </message>
    <message>
        <source>Resize a zone</source>
        <translation>调整区域大小</translation>
    </message>
    <message>
        <source>Change a zone&apos;s shape</source>
        <translation>更改区域形状</translation>
    </message>
    <message>
        <source>Remove a zone</source>
        <translation>移除区域</translation>
    </message>
    <message>
        <source>Where the animals&apos; backs are</source>
        <translation>动物背部所朝的方向</translation>
    </message>
    <message>
        <source>As in the settings file</source>
        <translation>与设置文件一致</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>向上方向</translation>
    </message>
    <message>
        <source>Say which way is up</source>
        <translation>指定向上方向</translation>
    </message>
    <message>
        <source>As measured</source>
        <translation>按实测</translation>
    </message>
    <message>
        <source>Change a threshold</source>
        <translation>更改阈值</translation>
    </message>
    <message>
        <source>Add a zone</source>
        <translation>添加区域</translation>
    </message>
    <message>
        <source>No point is called a nose. Click the point that should enter the zone first.</source>
        <translation>没有名为鼻子的点。请先单击应进入该区域的点。</translation>
    </message>
    <message>
        <source>No nose is seen in 3D in this frame. Choose another frame.</source>
        <translation>此帧的 3D 中看不到鼻子。请另选一帧。</translation>
    </message>
    <message>
        <source>The ethogram view needs a camera&apos;s video in the list. Without one, use Export.</source>
        <translation>行为谱视图需要列表中有某台相机的视频。如果没有，请使用“导出”。</translation>
    </message>
    <message>
        <source>Go to a frame in which an animal drinks or feeds, and press this.</source>
        <translation>转到动物饮水或进食的帧，然后点击此按钮。</translation>
    </message>
    <message>
        <source>Make 3D first.</source>
        <translation>请先生成 3D。</translation>
    </message>
    <message>
        <source>No behavior has been found yet.</source>
        <translation>尚未找到任何行为。</translation>
    </message>
    <message>
        <source>Time budgets, transitions and exports, under Behavior.</source>
        <translation>时间分配、行为转换和导出位于“行为”中。</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceScene</name>
    <message>
        <source>Move %1 in %2</source>
        <translation>在 %2 中移动 %1</translation>
    </message>
    <message>
        <source>Hide %1 in %2</source>
        <translation>在 %2 中隐藏 %1</translation>
    </message>
    <message>
        <source>Restore %1 in %2</source>
        <translation>在 %2 中恢复 %1</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceStage</name>
    <message>
        <source>Cameras</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>正在打开 %1…</translation>
    </message>
    <message>
        <source>%1 was not filming at this moment.</source>
        <translation>%1 此时未在拍摄。</translation>
    </message>
</context>
<context>
    <name>pugmark::SpaceWorkspace</name>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Click or drag to move through the recording.
The fuller a lane, the more of that animal&apos;s points there are in 3D.
● corrected</source>
        <translation>单击或拖动可浏览录像。
条带越满，该动物具有 3D 坐标的点越多。
● 已修正</translation>
    </message>
    <message>
        <source>Open a folder of cameras</source>
        <translation>打开相机文件夹</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录像</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>相机</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>标定</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>身体</translation>
    </message>
    <message>
        <source>Behavior</source>
        <translation>行为</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Each camera&apos;s points (dots)</source>
        <translation>各相机的点（圆点）</translation>
    </message>
    <message>
        <source>Your corrections are squares.</source>
        <translation>您的修正显示为方块。</translation>
    </message>
    <message>
        <source>3D points (crosses)</source>
        <translation>3D 点（十字）</translation>
    </message>
    <message>
        <source>As each camera would see them.</source>
        <translation>按各相机的视角显示。</translation>
    </message>
    <message>
        <source>Fitted body</source>
        <translation>拟合的身体</translation>
    </message>
    <message>
        <source>Once one is fitted.</source>
        <translation>拟合后可用。</translation>
    </message>
    <message>
        <source>Follow the animals</source>
        <translation>跟随动物</translation>
    </message>
    <message>
        <source>A double click switches one camera between them and its whole picture.</source>
        <translation>双击可让单台相机在动物特写和整个画面之间切换。</translation>
    </message>
    <message>
        <source>Open a folder…</source>
        <translation>打开文件夹…</translation>
    </message>
    <message>
        <source>Make 3D</source>
        <translation>生成 3D</translation>
    </message>
    <message>
        <source>Reading the folder…</source>
        <translation>正在读取文件夹…</translation>
    </message>
    <message>
        <source>Use the open videos</source>
        <translation>使用已打开的视频</translation>
    </message>
    <message>
        <source>Each is taken for one camera of the same scene.</source>
        <translation>每个视频视为同一场景的一台相机。</translation>
    </message>
    <message>
        <source>Calibrating…</source>
        <translation>正在标定…</translation>
    </message>
    <message>
        <source>Making 3D…</source>
        <translation>正在生成 3D…</translation>
    </message>
    <message>
        <source>Calibrate…</source>
        <translation>标定…</translation>
    </message>
    <message>
        <source>3D needs to know where the cameras are.</source>
        <translation>3D 需要知道各相机的位置。</translation>
    </message>
    <message>
        <source>Find the poses…</source>
        <translation>估计姿态…</translation>
    </message>
    <message>
        <source>Analyze each camera&apos;s video, then come back here.</source>
        <translation>请先分析各相机的视频，再回到此处。</translation>
    </message>
    <message>
        <source>The files here are not named after the cameras (%1). Choose each camera&apos;s files below.</source>
        <translation>此处的文件未以相机（%1）命名。请在下方选择各相机的文件。</translation>
    </message>
    <message>
        <source>The 3D points are older than your last changes.</source>
        <translation>3D 点早于您最近的更改。</translation>
    </message>
    <message>
        <source>Update 3D</source>
        <translation>更新 3D</translation>
    </message>
    <message>
        <source>Fitting the body…</source>
        <translation>正在拟合身体…</translation>
    </message>
    <message>
        <source>Make 3D again</source>
        <translation>重新生成 3D</translation>
    </message>
    <message>
        <source>Camera %1 disagrees with the others, so 3D leaves it out. Check the calibration, its offset and its pose file.</source>
        <translation>相机 %1 与其他相机不一致，因此 3D 未使用它。请检查标定及其偏移和姿态文件。</translation>
    </message>
    <message>
        <source>No cameras yet</source>
        <translation>尚无相机</translation>
    </message>
    <message>
        <source>%1 cameras · %2 frames · %3</source>
        <translation>%1 台相机 · %2 帧 · %3</translation>
    </message>
    <message>
        <source>This folder has no videos of two cameras or more, and no calibration.</source>
        <translation>此文件夹中既没有至少两台相机的视频，也没有标定文件。</translation>
    </message>
    <message>
        <source>Drop a folder of cameras here.

It holds a video for each camera, and their pose files and calibration if you have them.</source>
        <translation>将相机文件夹拖放到此处。

其中应有每台相机的视频，以及姿态文件和标定文件（如有）。</translation>
    </message>
    <message>
        <source>Fill in the form below first.</source>
        <translation>请先填写下方的表单。</translation>
    </message>
    <message>
        <source>Check the form below first.</source>
        <translation>请先检查下方的表单。</translation>
    </message>
    <message>
        <source>%L1% of the points are in 3D.</source>
        <translation>%L1% 的点已有 3D 坐标。</translation>
    </message>
    <message>
        <source>Median error: %L1 px.</source>
        <translation>误差中位数：%L1 px。</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>If the open videos show one scene from several sides, press Use the open videos.

Or drop another folder of cameras here.</source>
        <translation>如果已打开的视频是从多个方向拍摄的同一场景，请按“使用已打开的视频”。

或把另一个相机文件夹拖放到这里。</translation>
    </message>
</context>
<context>
    <name>pugmark::StudyStatePage</name>
    <message>
        <source>Refresh</source>
        <translation>刷新</translation>
    </message>
    <message>
        <source>Resubmit failed</source>
        <translation>重新提交失败项</translation>
    </message>
    <message>
        <source>Cancel the jobs</source>
        <translation>取消作业</translation>
    </message>
    <message>
        <source>Gather the summary</source>
        <translation>生成汇总</translation>
    </message>
    <message>
        <source>The state of each video</source>
        <translation>各视频的状态</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>视频</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详细信息</translation>
    </message>
    <message>
        <source>With the time, memory and so on that are set here now.</source>
        <translation>使用此处当前设置的时间、内存等。</translation>
    </message>
    <message>
        <source>What is done so far is kept, and resubmitting goes on from there.</source>
        <translation>已完成的部分会保留，重新提交时将从该处继续。</translation>
    </message>
    <message>
        <source>Write the study&apos;s tables and report.</source>
        <translation>写入该研究的表格和报告。</translation>
    </message>
    <message>
        <source>Nothing has been submitted into this folder.</source>
        <translation>此文件夹中还没有提交过任何内容。</translation>
    </message>
    <message>
        <source>No video has failed.</source>
        <translation>没有失败的视频。</translation>
    </message>
    <message>
        <source>Nothing is waiting or running.</source>
        <translation>没有等待中或运行中的任务。</translation>
    </message>
    <message>
        <source>No video is finished yet.</source>
        <translation>还没有已完成的视频。</translation>
    </message>
</context>
<context>
    <name>pugmark::SwapPanel</name>
    <message>
        <source>Remove these predictions from the project</source>
        <translation>从项目中移除这些预测</translation>
    </message>
    <message>
        <source>Swap from here on</source>
        <translation>从此处起交换身份</translation>
    </message>
    <message>
        <source>Likely swaps</source>
        <translation>疑似互换</translation>
    </message>
    <message>
        <source>Where two animals may have taken each other&apos;s names, likeliest first.</source>
        <translation>两只动物可能互换了名称的位置，按可能性从高到低排列。</translation>
    </message>
    <message>
        <source>Predictions on show</source>
        <translation>当前显示的预测</translation>
    </message>
    <message>
        <source>No predictions</source>
        <translation>无预测</translation>
    </message>
    <message>
        <source>First animal to swap</source>
        <translation>要交换的第一只动物</translation>
    </message>
    <message>
        <source>Second animal to swap</source>
        <translation>要交换的第二只动物</translation>
    </message>
    <message>
        <source>Exchange their predictions from this frame to the end (Ctrl+T). Labels stay.</source>
        <translation>交换两者从此帧到末尾的预测（Ctrl+T）。标注保持不变。</translation>
    </message>
    <message>
        <source>and</source>
        <translation>和</translation>
    </message>
    <message>
        <source>Run %1: %2</source>
        <translation>第 %1 次分析：%2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>第 %1 帧</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1：%2，%3</translation>
    </message>
    <message>
        <source>Suspicion %1</source>
        <translation>可疑度 %1</translation>
    </message>
    <message>
        <source>Finding likely swaps</source>
        <translation>正在查找疑似互换</translation>
    </message>
    <message>
        <source>A swap needs finished predictions of two or more animals.</source>
        <translation>交换身份需要两只或更多动物的完整预测。</translation>
    </message>
    <message>
        <source>Choose two different animals to swap.</source>
        <translation>请选择两只不同的动物进行交换。</translation>
    </message>
    <message>
        <source>Swapped %1 and %2 from frame %3 on.</source>
        <translation>已从第 %3 帧起交换 %1 和 %2。</translation>
    </message>
    <message>
        <source>This video has no finished predictions.</source>
        <translation>此视频没有已完成的预测。</translation>
    </message>
    <message>
        <source>No predictions that the project keeps are on show.</source>
        <translation>当前未显示项目所保存的预测。</translation>
    </message>
</context>
<context>
    <name>pugmark::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Click or drag to move through the video.
The fuller a lane, the more of that animal&apos;s points are above the confidence cut-off.</source>
        <translation>单击或拖动可浏览视频。
条带越满，该动物高于置信度阈值的点越多。</translation>
    </message>
    <message>
        <source>● labelled   ◇ suggested   ▲ carried over   × likely swap</source>
        <translation>● 已标注   ◇ 推荐   ▲ 已传递   × 疑似互换</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainPanel</name>
    <message>
        <source>Train a new model</source>
        <translation>训练新模型</translation>
    </message>
    <message>
        <source>Download it…</source>
        <translation>下载…</translation>
    </message>
    <message>
        <source>Improve the model</source>
        <translation>改进模型</translation>
    </message>
    <message>
        <source>Improve only my points</source>
        <translation>只改进我的点</translation>
    </message>
    <message>
        <source>Make a new model</source>
        <translation>新建模型</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Name of the new model</source>
        <translation>新模型的名称</translation>
    </message>
    <message>
        <source>Expert settings (%1 changed)</source>
        <translation>高级设置（已更改 %1 项）</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>高级设置</translation>
    </message>
    <message>
        <source>%1 (only runs)</source>
        <translation>%1（仅可运行）</translation>
    </message>
    <message>
        <source>ImageNet, for any animal</source>
        <translation>ImageNet，适用于任何动物</translation>
    </message>
    <message>
        <source>Random weights</source>
        <translation>随机权重</translation>
    </message>
    <message>
        <source>This start knows no points, so it can only make a new model.</source>
        <translation>此起点不认识任何点，因此只能新建模型。</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>紧凑型</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>If you stop or quit, you can resume later.</source>
        <translation>即使停止或退出，之后也可以继续。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Training starts after that.</source>
        <translation>之后即开始训练。</translation>
    </message>
    <message>
        <source>Resume goes on with %1, with the labels and settings that it had.</source>
        <translation>“继续”将沿用原来的标注和设置接着训练 %1。</translation>
    </message>
    <message>
        <source>The new model will be named %1.</source>
        <translation>新模型将命名为 %1。</translation>
    </message>
    <message>
        <source>Go on with %1, with the settings that it had.</source>
        <translation>沿用原来的设置继续训练 %1。</translation>
    </message>
    <message>
        <source>As in %1</source>
        <translation>与 %1 相同</translation>
    </message>
    <message>
        <source>The model is being saved.</source>
        <translation>正在保存模型。</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainRun</name>
    <message>
        <source>Training</source>
        <translation>训练</translation>
    </message>
    <message>
        <source>Training was stopped before its first step, so there is no model.</source>
        <translation>训练在第一步之前已停止，因此没有模型。</translation>
    </message>
    <message>
        <source>%1 cannot be deleted. Check its permissions.</source>
        <translation>无法删除 %1。请检查其权限。</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainSettings</name>
    <message>
        <source>Train on mirror images too</source>
        <translation>同时用镜像图像训练</translation>
    </message>
    <message>
        <source>Only if it is known which points change sides.</source>
        <translation>仅当已知哪些点会左右互换时才生效。</translation>
    </message>
    <message>
        <source>Flip test</source>
        <translation>翻转测试</translation>
    </message>
    <message>
        <source>The model will also look at each mirror image: steadier, and half as fast.</source>
        <translation>模型还会查看每张镜像图像：更稳定，但速度减半。</translation>
    </message>
    <message>
        <source>Crop augmentation</source>
        <translation>裁剪增强</translation>
    </message>
    <message>
        <source>Half of the training pictures show an animal&apos;s box, doubled and enlarged to fill them, as in STPoseNet.</source>
        <translation>与 STPoseNet 一样，一半的训练图像取动物边界框的两倍范围，并放大至填满图像。</translation>
    </message>
    <message>
        <source>I skipped visible points</source>
        <translation>我跳过了可见的点</translation>
    </message>
    <message>
        <source>A point that you did not place then teaches nothing, instead of teaching that it is hidden.</source>
        <translation>这样，您未放置的点不参与训练，而不会被当作已遮挡。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Another seed draws other held-out frames and other training pictures.</source>
        <translation>不同的种子会抽取不同的留出帧和训练图像。</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步数</translation>
    </message>
    <message>
        <source>Of the pose network.</source>
        <translation>用于姿态网络。</translation>
    </message>
    <message>
        <source>Detector steps</source>
        <translation>检测器步数</translation>
    </message>
    <message>
        <source>0 keeps the detector as it is. An SSDLite detector only runs, and always stays.</source>
        <translation>0 表示保持检测器不变。SSDLite 检测器仅可运行，始终保持不变。</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批大小</translation>
    </message>
    <message>
        <source>Pictures in each step.</source>
        <translation>每步的图像数。</translation>
    </message>
    <message>
        <source>Crop size</source>
        <translation>裁剪尺寸</translation>
    </message>
    <message>
        <source>In pixels. Smaller crops are faster, and less exact.</source>
        <translation>以像素计。裁剪图越小，速度越快，精度越低。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Its peak, such as 0.0005. Lower it if training diverges.</source>
        <translation>其峰值，如 0.0005。如果训练发散，请调低。</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>学习率</translation>
    </message>
    <message>
        <source>Replay above</source>
        <translation>回放阈值</translation>
    </message>
    <message>
        <source>The start model&apos;s less confident predictions are not replayed.</source>
        <translation>起始模型置信度低于此值的预测不参与回放。</translation>
    </message>
    <message>
        <source>Held out</source>
        <translation>留出</translation>
    </message>
    <message>
        <source>These frames are not trained on, and choose the best step. Of several videos, whole ones are held out.</source>
        <translation>这些帧不用于训练，而用于选出最佳的一步。有多个视频时，会留出整个视频。</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Learnt</source>
        <translation>学习</translation>
    </message>
    <message>
        <source>The batch-norm statistics. Automatic freezes them when a model is improved with few frames.</source>
        <translation>批归一化的统计量。用少量帧改进模型时，“自动”会将其冻结。</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计量</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>The crop size must be a multiple of 32, such as 128.</source>
        <translation>裁剪尺寸必须是 32 的倍数，如 128。</translation>
    </message>
    <message>
        <source>The learning rate must be a number above 0 and at most 1, such as 0.0005, or empty.</source>
        <translation>学习率必须是大于 0 且不超过 1 的数（如 0.0005），或留空。</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainSetup</name>
    <message>
        <source>Matching</source>
        <translation>正在匹配</translation>
    </message>
    <message>
        <source>Matching was stopped. Press Match again to go on.</source>
        <translation>匹配已停止。点击“重新匹配”可继续。</translation>
    </message>
    <message>
        <source>Matching your points with the model&apos;s…</source>
        <translation>正在将您的点与模型的点匹配…</translation>
    </message>
    <message>
        <source>A model needs at least two points of %1. Leave fewer out.</source>
        <translation>模型至少需要 %1 的两个点。请少排除一些。</translation>
    </message>
    <message>
        <source>Fewer than two points of %1 are paired with the model&apos;s. Pair more, or for another kind of animal choose the method &quot;Make a new model&quot;.</source>
        <translation>%1 中与模型的点配对的不足两个。请多配对一些；若是其他种类的动物，请选择“新建模型”方法。</translation>
    </message>
    <message>
        <source>Reading the labels…</source>
        <translation>正在读取标注…</translation>
    </message>
    <message>
        <source>There are no labels to learn from. Label about ten frames, or add labels that you have.</source>
        <translation>没有可供学习的标注。请标注约十帧，或添加已有的标注。</translation>
    </message>
    <message>
        <source>The ImageNet backbone is not on this computer yet.</source>
        <translation>本机上还没有 ImageNet 主干网络。</translation>
    </message>
    <message>
        <source>Its detector, %1, only runs: it is not trained.</source>
        <translation>其检测器 %1 仅可运行，不会被训练。</translation>
    </message>
    <message>
        <source>%1 has a network that Pugmark runs but cannot train (%2). Choose another start.</source>
        <translation>%1 的网络（%2）Pugmark 可以运行，但无法训练。请另选起点。</translation>
    </message>
</context>
<context>
    <name>pugmark::TrainWorkspace</name>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Which of the model&apos;s points each of yours teaches</source>
        <translation>您的每个点用于训练模型的哪个点</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>The curves of this training and of earlier ones</source>
        <translation>本次及以往训练的曲线</translation>
    </message>
    <message>
        <source>A model is being trained. Retrain once that has ended.</source>
        <translation>有模型正在训练。请在其结束后重新训练。</translation>
    </message>
    <message>
        <source>To start from %1, add it under Manage models. Or choose another start, and press Train.</source>
        <translation>如需从 %1 开始，请在“管理模型”中添加它。或另选起点，然后点击“训练”。</translation>
    </message>
    <message>
        <source>%1 is trained.</source>
        <translation>%1 已训练完成。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
</context>
<context>
    <name>pugmark::TrajectoryPlot</name>
    <message>
        <source>Trajectory plot</source>
        <translation>轨迹图</translation>
    </message>
    <message>
        <source>Click the path to show the frame in which the animal was there.</source>
        <translation>单击轨迹可显示动物位于该处的那一帧。</translation>
    </message>
</context>
<context>
    <name>pugmark::VideoCanvas</name>
    <message>
        <source>Video picture</source>
        <translation>视频画面</translation>
    </message>
    <message>
        <source>This frame is damaged and cannot be shown.</source>
        <translation>此帧已损坏，无法显示。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>x %L1, y %L2</source>
        <translation>x %L1，y %L2</translation>
    </message>
    <message>
        <source>Bridged: estimated, not seen</source>
        <translation>桥接点：由估算得到，并非实际看到</translation>
    </message>
    <message>
        <source>Confidence %L1</source>
        <translation>置信度 %L1</translation>
    </message>
    <message>
        <source>This frame is not analyzed</source>
        <translation>此帧未分析</translation>
    </message>
    <message>
        <source>Every point is below the confidence cut-off</source>
        <translation>所有点均低于置信度阈值</translation>
    </message>
    <message>
        <source>No animal found</source>
        <translation>未找到动物</translation>
    </message>
</context>
<context>
    <name>pugmark::VideoSetup</name>
    <message>
        <source>How long the line is on the picture. If you know the scale, type it here and below.</source>
        <translation>该线段在画面上的长度。如果已知比例尺，请在此处和下方输入。</translation>
    </message>
    <message>
        <source>How long the line really is.</source>
        <translation>该线段的实际长度。</translation>
    </message>
    <message>
        <source>Frames a second, as recorded. Set it if the video is slowed down or absent; 0 takes the video&apos;s.</source>
        <translation>录制时的帧率。如果视频被放慢或缺失，请设置此项；0 表示使用视频的帧率。</translation>
    </message>
    <message>
        <source>Use for all videos</source>
        <translation>用于所有视频</translation>
    </message>
    <message>
        <source>Draw a known length</source>
        <translation>绘制已知长度</translation>
    </message>
    <message>
        <source>Gives every open video this one&apos;s scale, frame rate, filters, arena, zones, angles and limbs. Groups and corrected steps stay. It needs more than one video.</source>
        <translation>将此视频的比例尺、帧率、滤波器、场地、区域、角度和肢体应用到所有已打开的视频。分组和已修正的迈步保持不变。需要不止一个视频。</translation>
    </message>
    <message>
        <source>On picture</source>
        <translation>画面长度</translation>
    </message>
    <message>
        <source>Real length</source>
        <translation>实际长度</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>帧率</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>This animal</source>
        <translation>此动物</translation>
    </message>
    <message>
        <source>Set the frame rate</source>
        <translation>设置帧率</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>Set the scale line</source>
        <translation>设置比例尺线段</translation>
    </message>
    <message>
        <source>Length of the scale line</source>
        <translation>比例尺线段的长度</translation>
    </message>
    <message>
        <source>Unit of length</source>
        <translation>长度单位</translation>
    </message>
    <message>
        <source>Set the scale</source>
        <translation>设置比例尺</translation>
    </message>
    <message>
        <source>Set the unit</source>
        <translation>设置单位</translation>
    </message>
    <message>
        <source>Such as control</source>
        <translation>如“对照组”</translation>
    </message>
    <message>
        <source>The report compares videos by this name.</source>
        <translation>报告按此名称比较各视频。</translation>
    </message>
    <message>
        <source>The same group</source>
        <translation>同一组</translation>
    </message>
    <message>
        <source>The group of the chosen animal, if it is not that of the video.</source>
        <translation>所选动物的分组（如果与视频的分组不同）。</translation>
    </message>
    <message>
        <source>Set the group</source>
        <translation>设置分组</translation>
    </message>
    <message>
        <source>Set an animal&apos;s group</source>
        <translation>设置动物的分组</translation>
    </message>
    <message>
        <source>%L1, as the video</source>
        <translation>%L1，与视频一致</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Use the settings for all videos</source>
        <translation>将设置用于所有视频</translation>
    </message>
    <message>
        <source>Other videos that now have these settings: %1. Check the scale and the zones in any where the camera had moved.</source>
        <translation>现已采用这些设置的其他视频：%1。对于相机移动过的视频，请检查比例尺和区域。</translation>
    </message>
    <message>
        <source>No other video is open.</source>
        <translation>没有其他已打开的视频。</translation>
    </message>
</context>
<context>
    <name>pugmark::ZoneCanvas</name>
    <message>
        <source>Delete the arena</source>
        <translation>删除场地</translation>
    </message>
    <message>
        <source>Delete a zone</source>
        <translation>删除区域</translation>
    </message>
    <message>
        <source>Draw the scale</source>
        <translation>绘制比例尺</translation>
    </message>
    <message>
        <source>Draw the arena</source>
        <translation>绘制场地</translation>
    </message>
    <message>
        <source>Draw a zone</source>
        <translation>绘制区域</translation>
    </message>
    <message>
        <source>Move the scale</source>
        <translation>移动比例尺</translation>
    </message>
    <message>
        <source>Move a zone</source>
        <translation>移动区域</translation>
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
        <translation>沿已知长度的物体拖动。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Drag from one corner to the opposite one. Esc cancels.</source>
        <translation>从一个角拖到对角。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Drag from the center to the edge. Esc cancels.</source>
        <translation>从中心拖到边缘。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click each corner, then press Enter. Esc cancels.</source>
        <translation>依次单击各顶点，然后按 Enter。按 Esc 取消。</translation>
    </message>
</context>
<context>
    <name>pugmark::ZonesView</name>
    <message>
        <source>Draw the arena or a zone on the picture, to get the time in it, the entries and the latency.</source>
        <translation>在画面上绘制场地或区域，即可得到其中的停留时间、进入次数和潜伏期。</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>访问</translation>
    </message>
    <message>
        <source>Time in zone</source>
        <translation>区域内时间</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>占比（%）</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>进入次数</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>潜伏期</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Coverage (%)</source>
        <translation>覆盖率（%）</translation>
    </message>
    <message>
        <source>There is a zone called %1 already. Each needs a name of its own.</source>
        <translation>已有名为 %1 的区域。每个区域都需要唯一的名称。</translation>
    </message>
    <message>
        <source>Visits over time</source>
        <translation>访问随时间的分布</translation>
    </message>
    <message>
        <source>Time in each zone</source>
        <translation>各区域内的时间</translation>
    </message>
    <message>
        <source>No zones yet</source>
        <translation>尚无区域</translation>
    </message>
    <message>
        <source>Add center</source>
        <translation>添加中心区</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>圆形</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>多边形</translation>
    </message>
    <message>
        <source>Adds the middle of the arena, half as wide, as a zone. It needs an arena.</source>
        <translation>将场地中央一半宽度的范围添加为区域。需要先有场地。</translation>
    </message>
    <message>
        <source>Deletes the zone that is chosen in the list.</source>
        <translation>删除列表中所选的区域。</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>绘图</translation>
    </message>
    <message>
        <source>Draw arena</source>
        <translation>绘制场地</translation>
    </message>
    <message>
        <source>Draw zone</source>
        <translation>绘制区域</translation>
    </message>
    <message>
        <source>%1 × %2 %3</source>
        <translation>%1 × %2 %3</translation>
    </message>
    <message>
        <source>Rename a zone</source>
        <translation>重命名区域</translation>
    </message>
    <message>
        <source>Add the center</source>
        <translation>添加中心区</translation>
    </message>
    <message>
        <source>Choose a zone first.</source>
        <translation>请先选择一个区域。</translation>
    </message>
    <message>
        <source>Draw the arena first.</source>
        <translation>请先绘制场地。</translation>
    </message>
</context>
</TS>
