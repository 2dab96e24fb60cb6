#include "app/window/diagnostics.h"

#include "app/window/log.h"
#include "app/window/session/workbench.h"
#include "core/base/version.h"
#include "core/nn/runtime.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QRegularExpression>
#include <QScreen>
#include <QThread>
#include <QWidget>

#include <opencv2/core/version.hpp>

namespace pugmark {
namespace {

constexpr int kLogLinesInDiagnostics = 80;

QString sizeForDiagnostics(QSize size) {
    return QString("%1x%2").arg(size.width()).arg(size.height());
}

QStringList diagnoseComputer(const QWidget& window) {
    QString runtime;
    const QString failure = failureOf([&] { runtime = chooseRuntime({}).description(); });
    return {QString("Pugmark %1, Qt %2, OpenCV %3").arg(version(), qVersion(), CV_VERSION),
            QString("System: %1, %2 %3, %4, %5 logical processors")
                .arg(QSysInfo::prettyProductName(), QSysInfo::kernelType(), QSysInfo::kernelVersion(),
                     QSysInfo::currentCpuArchitecture(), QString::number(QThread::idealThreadCount())),
            "Networks run on: " + runtime + failure,
            QString("Display: %1, screen %2, window %3, scale %4")
                .arg(QGuiApplication::platformName(), sizeForDiagnostics(window.screen()->size()),
                     sizeForDiagnostics(window.size()), QString::number(window.devicePixelRatio())),
            QString("Locale: %1, of the system %2").arg(QLocale().name(), QLocale::system().name())};
}

QStringList diagnoseWork(Workbench& bench) {
    Session& session = bench.session;
    QStringList models;
    for (const ModelRole role : {ModelRole::Pose, ModelRole::Detector}) {
        for (const ListedModel& model : bench.library.installed(role)) {
            models << model.name;
        }
    }
    models.removeDuplicates();
    QStringList lines{"Models: " + models.join(", "), "Chosen model: " + bench.library.chosen(),
                      QString("Videos open: %1").arg(session.videos().size())};
    if (const QString path = session.document().path(); !path.isEmpty()) {
        lines << "Project: " + path + (bench.project.writable() ? "" : " (read-only)");
    }
    if (const VideoPointer& video = session.current()) {
        lines << "On show: " + video->path;
        if (const auto& info = video->info) {
            lines.last() += QString(", %1, %2 frames, %3 fps")
                                .arg(sizeForDiagnostics({info->width, info->height}))
                                .arg(info->frames)
                                .arg(info->fps);
        }
    }
    for (const JobStatus& job : session.jobs().statuses()) {
        lines << QString("Job %1: %2, %3 %4/%5")
                     .arg(QString::number(job.id), job.title, job.progress.stage, QString::number(job.progress.done),
                          QString::number(job.progress.total));
    }
    return lines;
}

} // namespace

void copyDiagnostics(Workbench& bench, const QWidget& window) {
    QStringList lines = diagnoseComputer(window) + diagnoseWork(bench);
    lines << QString() << "The end of " + logPath() + ':' << readLog(kLogLinesInDiagnostics) << QString();
    QString text = lines.join('\n');
    if (!QDir::home().isRoot()) {
        for (const QString& home : {QDir::homePath(), QDir::toNativeSeparators(QDir::homePath())}) {
            text.replace(QRegularExpression(R"((?<![\w/]))" + QRegularExpression::escape(home) + R"((?![\w.-]))"), "~");
        }
    }
    QGuiApplication::clipboard()->setText(text);
    bench.session.report(Message::Kind::Note,
                         Text::tr("The diagnostics are on the clipboard, to paste into your report. "
                                  "They name your files. Nothing has been sent."));
}

} // namespace pugmark
