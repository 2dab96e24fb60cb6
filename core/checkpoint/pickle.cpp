#include "core/checkpoint/pickle.h"

#include "core/base/error.h"
#include "core/checkpoint/pickle_input.h"
#include "core/checkpoint/pickle_opcode.h"

#include <QtEndian>

#include <algorithm>
#include <bit>
#include <map>

namespace pugmark {
namespace {

using Kind = PickleValue::Kind;
using Opcode = PickleOpcode;

/// A string counts as one more visit, or step, for so many of its bytes.
constexpr qsizetype kBytesPerStep = 16;
constexpr std::int64_t kMaxSteps = 8'000'000;

using Items = std::vector<const PickleValue*>;

/// The stack machine of Python's unpickler, building descriptions where that would build objects.
class PickleMachine {
public:
    PickleMachine(const QByteArray& data, const QString& path, std::deque<PickleValue>& values)
        : m_input(data, path), m_values(values) {}

    const PickleValue* run() {
        while (true) {
            const auto opcode = static_cast<Opcode>(m_input.takeUnsigned(1));
            if (opcode == Opcode::Stop) {
                const PickleValue* root = pop();
                visit(*root, 1);
                return root;
            }
            spend(1);
            if (!pushScalar(opcode) && !buildContainer(opcode) && !describeObject(opcode) && !manageStack(opcode)) {
                m_input.fail(Text::tr("instruction %1 is unknown").arg(static_cast<int>(opcode)));
            }
        }
    }

private:
    bool pushScalar(Opcode opcode) {
        switch (opcode) {
        case Opcode::None:
            push(Kind::None);
            break;
        case Opcode::NewTrue:
            push(Kind::Bool).integer = 1;
            break;
        case Opcode::NewFalse:
            push(Kind::Bool);
            break;
        case Opcode::BinInt:
            push(Kind::Integer).integer = static_cast<std::int32_t>(m_input.takeUnsigned(4));
            break;
        case Opcode::BinInt1:
            push(Kind::Integer).integer = static_cast<std::int64_t>(m_input.takeUnsigned(1));
            break;
        case Opcode::BinInt2:
            push(Kind::Integer).integer = static_cast<std::int64_t>(m_input.takeUnsigned(2));
            break;
        case Opcode::Long1:
            pushBinaryInteger(m_input.takeCounted(1));
            break;
        case Opcode::Long4:
            pushBinaryInteger(m_input.takeCounted(4));
            break;
        case Opcode::Int:
        case Opcode::Long:
            pushDecimalInteger(m_input.takeLine());
            break;
        case Opcode::Float:
            pushDecimalFloat(m_input.takeLine());
            break;
        case Opcode::BinFloat:
            push(Kind::Float).real = std::bit_cast<double>(qbswap<quint64>(m_input.takeUnsigned(8)));
            break;
        case Opcode::String:
            push(Kind::Bytes).bytes = m_input.takeQuotedLine();
            break;
        case Opcode::ShortBinString:
        case Opcode::ShortBinBytes:
            push(Kind::Bytes).bytes = m_input.takeCounted(1);
            break;
        case Opcode::BinString:
        case Opcode::BinBytes:
            push(Kind::Bytes).bytes = m_input.takeCounted(4);
            break;
        case Opcode::BinBytes8:
        case Opcode::ByteArray8:
            push(Kind::Bytes).bytes = m_input.takeCounted(8);
            break;
        case Opcode::Unicode:
            push(Kind::String).bytes = m_input.takeUnicodeLine();
            break;
        case Opcode::ShortBinUnicode:
            push(Kind::String).bytes = m_input.takeCounted(1);
            break;
        case Opcode::BinUnicode:
            push(Kind::String).bytes = m_input.takeCounted(4);
            break;
        case Opcode::BinUnicode8:
            push(Kind::String).bytes = m_input.takeCounted(8);
            break;
        default:
            return false;
        }
        return true;
    }

    bool buildContainer(Opcode opcode) {
        switch (opcode) {
        case Opcode::EmptyTuple:
            push(Kind::Tuple);
            break;
        case Opcode::EmptyList:
            push(Kind::List);
            break;
        case Opcode::EmptyDict:
            push(Kind::Dict);
            break;
        case Opcode::EmptySet:
            push(Kind::Set);
            break;
        case Opcode::Tuple1:
            push(Kind::Tuple, popItems(1));
            break;
        case Opcode::Tuple2:
            push(Kind::Tuple, popItems(2));
            break;
        case Opcode::Tuple3:
            push(Kind::Tuple, popItems(3));
            break;
        case Opcode::Tuple:
            push(Kind::Tuple, popToMark());
            break;
        case Opcode::List:
            push(Kind::List, popToMark());
            break;
        case Opcode::FrozenSet:
            push(Kind::Set, popToMark());
            break;
        case Opcode::Append:
            addItems(Kind::List, popItems(1));
            break;
        case Opcode::Appends:
            addItems(Kind::List, popToMark());
            break;
        case Opcode::AddItems:
            addItems(Kind::Set, popToMark());
            break;
        case Opcode::SetItem:
            addEntries(popItems(2));
            break;
        case Opcode::SetItems:
            addEntries(popToMark());
            break;
        case Opcode::Dict: {
            const Items pairs = popToMark();
            push(Kind::Dict);
            addEntries(pairs);
            break;
        }
        default:
            return false;
        }
        return true;
    }

    bool describeObject(Opcode opcode) {
        switch (opcode) {
        case Opcode::Global:
            push(Kind::Global).bytes = takeGlobalName();
            break;
        case Opcode::StackGlobal: {
            const Items parts = popItems(2);
            expect(parts[0]->isText() && parts[1]->isText());
            spend((parts[0]->bytes.size() + parts[1]->bytes.size()) / kBytesPerStep);
            push(Kind::Global).bytes = parts[0]->bytes + '.' + parts[1]->bytes;
            break;
        }
        case Opcode::Ext1:
            pushExtension(1);
            break;
        case Opcode::Ext2:
            pushExtension(2);
            break;
        case Opcode::Ext4:
            pushExtension(4);
            break;
        case Opcode::Reduce:
        case Opcode::NewObj:
        case Opcode::NewObjEx: {
            const Items parts = popItems(opcode == Opcode::NewObjEx ? 3 : 2);
            expect(parts[1]->kind == Kind::Tuple);
            pushCall(calleeName(*parts[0]), parts[1]->items);
            break;
        }
        case Opcode::Inst:
            pushCall(takeGlobalName(), popToMark());
            break;
        case Opcode::Obj: {
            const Items parts = popToMark();
            expect(!parts.empty());
            pushCall(calleeName(*parts[0]), {parts.begin() + 1, parts.end()});
            break;
        }
        case Opcode::Build: {
            const PickleValue* state = pop();
            top().state = state;
            break;
        }
        case Opcode::PersId:
            push(Kind::String).bytes = m_input.takeLine();
            [[fallthrough]];
        case Opcode::BinPersId:
            push(Kind::Persistent, popItems(1));
            break;
        default:
            return false;
        }
        return true;
    }

    bool manageStack(Opcode opcode) {
        switch (opcode) {
        case Opcode::Proto:
            if (m_input.takeUnsigned(1) > 5) {
                m_input.fail(Text::tr("its protocol is newer than 5"));
            }
            break;
        case Opcode::Frame:
            m_input.takeUnsigned(8);
            break;
        case Opcode::Mark:
            m_marks.push_back(m_stack.size());
            break;
        case Opcode::Pop:
            if (available() > 0) {
                pop();
                break;
            }
            [[fallthrough]];
        case Opcode::PopMark:
            popToMark();
            break;
        case Opcode::Dup:
            m_stack.push_back(&top());
            break;
        case Opcode::Put:
            remember(m_input.takeIntegerLine());
            break;
        case Opcode::BinPut:
            remember(m_input.takeUnsigned(1));
            break;
        case Opcode::LongBinPut:
            remember(m_input.takeUnsigned(4));
            break;
        case Opcode::Memoize:
            remember(m_memo.size());
            break;
        case Opcode::Get:
            recall(m_input.takeIntegerLine());
            break;
        case Opcode::BinGet:
            recall(m_input.takeUnsigned(1));
            break;
        case Opcode::LongBinGet:
            recall(m_input.takeUnsigned(4));
            break;
        default:
            return false;
        }
        return true;
    }

    void pushDecimalFloat(const QByteArray& text) {
        bool valid = false;
        push(Kind::Float).real = text.toDouble(&valid);
        if (!valid) {
            m_input.fail(Text::tr("a number is malformed"));
        }
    }

    void pushDecimalInteger(QByteArray text) {
        if (text.endsWith('L')) {
            text.chop(1);
        }
        bool fits = false;
        const std::int64_t value = text.toLongLong(&fits);
        if (fits) {
            push(text == "00" || text == "01" ? Kind::Bool : Kind::Integer).integer = value;
        } else {
            pushDecimalFloat(text);
        }
    }

    /// Little-endian two's complement of any length.
    void pushBinaryInteger(const QByteArray& bytes) {
        const bool negative = !bytes.isEmpty() && static_cast<signed char>(bytes.back()) < 0;
        std::uint64_t exact = negative ? ~std::uint64_t{0} : 0;
        double rounded = negative ? -1 : 0;
        for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
            exact = exact << 8U | static_cast<unsigned char>(*byte);
            rounded = rounded * 256 + static_cast<unsigned char>(*byte);
        }
        if (bytes.size() <= 8) {
            push(Kind::Integer).integer = static_cast<std::int64_t>(exact);
        } else {
            push(Kind::Float).real = rounded;
        }
    }

    QByteArray takeGlobalName() {
        const QByteArray module = m_input.takeLine();
        return module + '.' + m_input.takeLine();
    }

    void pushExtension(int size) {
        push(Kind::Global).bytes = "copyreg.extension" + QByteArray::number(quint64{m_input.takeUnsigned(size)});
    }

    static QByteArray calleeName(const PickleValue& callee) { return callee.kind == Kind::Global ? callee.bytes : ""; }

    /// Two calls are only the older protocols' way to spell plain data; all others stay as they are written.
    void pushCall(const QByteArray& name, const Items& arguments) {
        spend(std::ssize(arguments));
        if (name == "collections.OrderedDict" && arguments.empty()) {
            push(Kind::Dict);
        } else if (name == "_codecs.encode" && arguments.size() == 2 && arguments[0]->kind == Kind::String &&
                   arguments[1]->bytes == "latin1") {
            spend(arguments[0]->bytes.size() / kBytesPerStep);
            push(Kind::Bytes).bytes = arguments[0]->text().toLatin1();
        } else {
            push(Kind::Object, arguments).bytes = name;
        }
    }

    void addItems(Kind container, const Items& items) {
        PickleValue& target = top();
        expect(target.kind == container || target.kind == Kind::Object);
        target.items.insert(target.items.end(), items.begin(), items.end());
    }

    void addEntries(const Items& pairs) {
        PickleValue& target = top();
        expect((target.kind == Kind::Dict || target.kind == Kind::Object) && pairs.size() % 2 == 0);
        for (std::size_t at = 0; at < pairs.size(); at += 2) {
            target.entries.emplace_back(pairs[at], pairs[at + 1]);
        }
    }

    PickleValue& push(Kind kind, Items items = {}) {
        stayWithin(m_values.size() < Pickle::kMaxValues);
        m_stack.push_back(&m_values.emplace_back(PickleValue{.kind = kind, .items = std::move(items)}));
        return *m_stack.back();
    }

    std::size_t available() const { return m_stack.size() - (m_marks.empty() ? 0 : m_marks.back()); }

    PickleValue& top() {
        expect(available() > 0);
        return *m_stack.back();
    }

    const PickleValue* pop() { return popItems(1).front(); }

    Items popItems(std::size_t count) {
        expect(available() >= count);
        Items items(m_stack.end() - static_cast<std::ptrdiff_t>(count), m_stack.end());
        m_stack.resize(m_stack.size() - count);
        return items;
    }

    Items popToMark() {
        expect(!m_marks.empty());
        Items items = popItems(available());
        m_marks.pop_back();
        return items;
    }

    void remember(std::uint64_t key) {
        stayWithin(m_memo.size() < Pickle::kMaxValues);
        m_memo[key] = &top();
    }

    void recall(std::uint64_t key) {
        const auto found = m_memo.find(key);
        expect(found != m_memo.end());
        m_stack.push_back(found->second);
    }

    /// Walks as a careless caller would. A cycle shows as endless depth, and multiplied sharing as endless visits.
    void visit(const PickleValue& value, int depth) {
        if (depth > Pickle::kMaxDepth) {
            m_input.fail(Text::tr("it contains itself, or nests deeper than the limit of %1").arg(Pickle::kMaxDepth));
        }
        m_visits += 1 + value.bytes.size() / kBytesPerStep;
        stayWithin(m_visits <= Pickle::kMaxVisits);
        for (const PickleValue* item : value.items) {
            visit(*item, depth + 1);
        }
        for (const auto& [key, item] : value.entries) {
            visit(*key, depth + 1);
            visit(*item, depth + 1);
        }
        if (value.state != nullptr) {
            visit(*value.state, depth + 1);
        }
    }

    /// Whatever takes time or memory without taking input is paid for here.
    void spend(std::int64_t steps) {
        m_steps += steps;
        stayWithin(m_steps <= kMaxSteps);
    }

    void stayWithin(bool limit) const {
        if (!limit) {
            m_input.fail(Text::tr("it holds more values than the limit"));
        }
    }

    void expect(bool condition) const {
        if (!condition) {
            m_input.fail(Text::tr("an instruction lacks its operands"));
        }
    }

    PickleInput m_input;
    std::deque<PickleValue>& m_values;
    std::vector<PickleValue*> m_stack;
    std::vector<std::size_t> m_marks;
    std::map<std::uint64_t, PickleValue*> m_memo; // A tree, as the file chooses the keys and could make hashes collide.
    std::int64_t m_steps = 0;
    std::int64_t m_visits = 0;
};

} // namespace

const PickleValue* PickleValue::find(const QByteArray& key) const {
    const auto found = std::find_if(entries.rbegin(), entries.rend(), [&](const auto& entry) {
        return entry.first->isText() && entry.first->bytes == key;
    });
    return found == entries.rend() ? nullptr : found->second;
}

Pickle::Pickle(const QByteArray& data, const QString& path) {
    if (data.size() > kMaxBytes) {
        throw Error(path, Text::tr("its pickled data is over the limit of %1 bytes. Check that it is the right file.")
                              .arg(kMaxBytes));
    }
    m_root = PickleMachine(data, path, m_values).run();
}

} // namespace pugmark
