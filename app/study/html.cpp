#include "app/study/html.h"

#include "app/study/figure_svg.h"

namespace pugmark {
namespace {

constexpr int kPageWidth = 960;

constexpr const char* kPageStyle = R"(
body { font: 14px/1.45 system-ui, Arial, sans-serif; color: #1d2127; background: #fff; max-width: 960px;
       margin: 2.5em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { font-size: 26px; margin-bottom: 0; }
h2 { font-size: 19px; margin-top: 2em; padding-top: .8em; border-top: 1px solid #c9ced6; }
h3 { font-size: 16px; margin-top: 1.6em; }
h2, h3 { break-after: avoid; }
p, dt, small, summary { color: #555d69; }
a { color: #0b62a4; }
nav a { display: inline-block; margin-right: 1.2em; }
li { color: #a33a00; }
.scroll { overflow-x: auto; margin: 1em 0; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: .25em 1.4em .25em 0; text-align: right; border-bottom: 1px solid #e4e7eb; }
th { font-weight: 600; border-color: #8a929e; vertical-align: bottom; }
td { white-space: nowrap; }
.name { text-align: left; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15em 1.4em; }
dd { margin: 0; }
summary { cursor: pointer; }
pre { background: #f4f5f7; padding: 1em; font-size: 12px; white-space: pre-wrap; }
figure { display: inline-block; vertical-align: top; margin: .7em 0; max-width: 100%; break-inside: avoid; }
figcaption { font-weight: 600; }
small { font-weight: 400; margin-left: .8em; }
svg { display: block; max-width: 100%; fill: #1d2127; }
)";

} // namespace

QString htmlElement(const QString& tag, const QString& text) {
    return '<' + tag + '>' + text.toHtmlEscaped() + "</" + tag + ">\n";
}

QString htmlTable(const std::vector<QStringList>& rows, int textColumns) {
    QString html;
    for (const QStringList& row : rows) {
        const QString tag = html.isEmpty() ? "th" : "td";
        html += "<tr>";
        for (int column = 0; column < row.size(); ++column) {
            html += '<' + tag + (column < textColumns ? " class=\"name\">" : ">") + row[column].toHtmlEscaped() + "</" +
                    tag + '>';
        }
        html += "</tr>\n";
    }
    return html.isEmpty() ? html : "<div class=\"scroll\"><table>\n" + html + "</table></div>\n";
}

QString htmlFacts(const std::vector<std::pair<QString, QString>>& facts) {
    QString html = "<dl>\n";
    for (const auto& [name, value] : facts) {
        html += htmlElement("dt", name) + htmlElement("dd", value);
    }
    return html + "</dl>\n";
}

QString htmlFold(const QString& summary, const QString& html) {
    return "<details>" + htmlElement("summary", summary) + html + "</details>\n";
}

QString htmlFigures(std::span<const Figure> figures, int perRow) {
    QString html;
    for (const Figure& figure : figures) {
        const bool overTime = figure.framesPerUnit > 0;
        const int width = overTime ? kPageWidth : kPageWidth / perRow;
        int height = overTime ? 180 : width * 3 / 4;
        if (!figure.rows.empty()) {
            height = 48 + 20 * static_cast<int>(figure.rows.size());
        }
        html += QStringLiteral(R"(<figure style="width:%1px"><figcaption>%2<small>%3</small></figcaption>%4</figure>)")
                    .arg(QString::number(width), figure.title.toHtmlEscaped(), figure.note.toHtmlEscaped(),
                         figureSvg(figure, width, height));
    }
    return "<div>" + html + "</div>\n";
}

QByteArray htmlPage(const QString& title, const QString& html) {
    return ("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\"/>\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src "
            "'unsafe-inline'\"/>\n" +
            htmlElement("title", title) + "<style>" + kPageStyle + "</style>\n</head>\n<body>\n" +
            htmlElement("h1", title) + html + "</body>\n</html>\n")
        .toUtf8();
}

} // namespace pugmark
